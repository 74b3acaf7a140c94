import type { Block } from '../../../markdown/document.js';
import type { Phrase } from '../../../markdown/prose.js';
import { phrases, wording } from '../../../text/wordings.js';
import type { Field } from '../own-words/fields.js';
import type { OwnWords } from '../own-words/own-words.js';
import type { Facts } from '../rubric/facts.js';
import type { WeighedSentence } from '../rubric/reading.js';
import { classOf } from '../rubric/word-classes.js';
import { describesAction, mayDescribeAction, type Trouble, tellsOfService, troubleIn } from './action-and-trouble.js';
import { hasLooseOutput } from './loose-output.js';
import { countSpecificWords } from './specific-words.js';
import { asksOnlyForPlatform, isAheadOfReleases, namesUnreleasedBuild, versionsIn } from './versions.js';

/** What an issue gives someone who wants to act on it, wherever in the issue it stands. */
export interface Report {
  /** How many specific words the title, the body and the replies have. */
  words: number;
  /** How many words of any sort the body and the replies have, without code and lists of versions. */
  length: number;
  hasCode: boolean;
  /** It has code, or a link to something that can be run. */
  isRunnable: boolean;
  /** It `isRunnable`, or lists steps. */
  hasRecipe: boolean;
  /** It `hasRecipe`, or has a sentence that says what was done. */
  saysWhatWasDone: boolean;
  /** It `saysWhatWasDone`, has a hint such as "while saving", or is long enough to hold steps. */
  hintsAtAction: boolean;
  /** An error, a log, or a sentence on what went wrong. */
  saysWhatHappened: boolean;
  /** It quotes an error or a log word for word. */
  quotesOutput: boolean;
  /** It `quotesOutput`, or has a log without an error in it. */
  hasLog: boolean;
  trouble?: Trouble;
  /** It says, in more than stock words, that something goes wrong. */
  tellsFailure: boolean;
  /** It has any word of complaint. */
  complains: boolean;
  /** The title says what fails. */
  namesFailure: boolean;
  expected: boolean;
  /** The project's versions that it names. */
  versions: string[];
  /** It names a branch or a nightly build, which no number ranks among the releases. */
  isUnreleased: boolean;
  hasVersion: boolean;
  /** It has a picture or a video. */
  hasPicture: boolean;
  /** Names a thing in the code, or quotes a text. */
  names: boolean;
  /** It reads like a developer's note: no form, a specific title, and the details in a link, a log or a picture. */
  isNote: boolean;
  /** It is about an outage, a limit or an account. */
  isAboutService: boolean;
  /** Without uploaded pictures. */
  links: string[];
  /** The author has replied with what they did, or at some length on the subject. */
  replied: boolean;
}

export interface AskContext {
  facts: Facts;
  own: OwnWords;
  report: Report;
  /** The kind comes from a label, an issue type, a form or a heading for the steps, and was not guessed from the wording. */
  isDeclared: boolean;
}

const UPLOAD = phrases(
  {
    pattern: /(?:user-images|user-attachments\/assets|\/assets\/\d)/,
    example: 'https://github.com/user-attachments/assets/1a2b',
  },
  { pattern: /\.(?:png|jpe?g|gif|webp)$/, example: 'https://example.com/cart.png' },
);
const SANDBOX = phrases(
  {
    pattern: /(?:stackblitz|codesandbox|codepen|jsfiddle|godbolt|colab|gist\.)/,
    example: 'https://codesandbox.io/s/cart-x7k2',
  },
  { pattern: /\bplay(?:ground)?[./]/, example: 'https://play.rust-lang.org/?code=1' },
  { pattern: /\brepl\b/, example: 'https://svelte.dev/repl/x7k2' },
);
const REPOSITORY = phrases(
  { pattern: /\/\/git(?:hub|lab)\.com\/[\w.-]+\/[\w.-]+\/?$/, example: 'https://github.com/me/cart-bug' },
  { pattern: /\.zip$/, example: 'https://example.com/cart-bug.zip' },
);
const CI_RUN = wording(
  /\/(?:runs?|jobs?|builds?|pipelines?|tasks?)\/\d/i,
  'https://github.com/acme/shop/actions/runs/7',
);
const LINE_OF_CODE = wording(/\/blob\/\S+#L\d/i, 'https://github.com/acme/shop/blob/main/cart.ts#L12');
const QUOTED_TEXT = /["“][^"“”]{8,200}["”]/;
const FAILURE = phrases(
  { pattern: /(?:error|exception|\bfail(?:ed|ure)|warning)\b[^:.]{0,20}: ?\S/, example: 'Build failed: no such file' },
  { pattern: /\S is not (?:a function|defined|iterable)\b/, example: 'rows.map is not a function' },
);
/** At the start of a line such a code is parsed as a heading, so headings are searched for it too. */
const SYSTEM_ERROR = wording(
  /\bE(?:ACCES|ADDR\w+|BADF|BUSY|CONN\w+|EXIST|MFILE|NOENT|NOMEM|NOSPC|PERM|PIPE)\b/,
  'EMFILE: too many open files',
);
/** A program that has its error in a comment counts as output. This finds it there. */
const OPENS_PROGRAM = wording(/^(?:fn|def|func|function|class|import|use|#include) /, 'def total(cart):');
const LOG_LINE = wording(/^\W?(?:(?:trace|debug|info)\b\W|\d{4}-\d\d-\d\d[ T]\d)/i, '[info] listening on port 80');
const VERSION_LINE = wording(/^[\w. ]{0,30}\bversion ?:/i, 'App version: 1.2');
/** In specific words. */
const SPECIFIC_TITLE = 3;
const FEWEST_TO_TELL = 4;
const ROOM_FOR_STEPS = 12;
const WORDS_OF_AN_ANSWER = 6;
const VERSION_SAMPLE = 3000;

/** The first answer under each field that passes `test`. */
function firstAnswers(fields: Field[], test: (label: string) => boolean): Set<Block> {
  return new Set(fields.filter(({ label }) => test(label)).flatMap(({ blocks }) => blocks.slice(0, 1)));
}

/** The texts in which the project's version may stand. */
function versionTexts({ prose }: Facts, { fields, document }: OwnWords): string[] {
  const platforms = firstAnswers(fields, asksOnlyForPlatform);
  const numbers = firstAnswers(fields, (label) => /version/i.test(label));
  const blocks = document.blocks.filter((block) => !block.filler && !platforms.has(block));
  const textOf = (block: Block): string => {
    const text = block.text.slice(0, VERSION_SAMPLE);
    if (numbers.has(block)) return `version ${text}`;
    // A number in a program or a table is no version, unless its line says so.
    const isData = block.kind === 'row' || (block.kind === 'code' && prose.blocks.get(block) !== 'environment');
    return isData
      ? text
          .split('\n')
          .filter((line) => /version|\d\.\d+\.\d/i.test(line))
          .join('\n')
      : text;
  };
  return [
    prose.title.text,
    ...document.sections.slice(0, 50).map(({ title }) => title),
    ...blocks.slice(0, 200).map(textOf),
  ];
}

/** A build number, a date or a request's id, as an "About" dialog or an error page gives them. */
function isIdentifier({ text, words }: Phrase): boolean {
  const numbered = text.split(' ').filter((part) => /\d{3}|\d\.\d/.test(part) && /^[\dA-Fa-f][\w.:-]{4,}$/.test(part));
  return 2 * numbered.length >= text.split(' ').length && words.every((word) => classOf(word) !== 'grammar');
}

/** False for lines that only describe the setup, such as "App version: 1.2", wherever they stand. */
function isAboutTheCase({ role, sentence, text }: WeighedSentence): boolean {
  return role !== 'environment' && sentence.block.kind !== 'row' && !VERSION_LINE.test(text) && !isIdentifier(sentence);
}

export function reportOf(facts: Facts, own: OwnWords): Report {
  const { reading, prose, output, code, steps } = facts;
  const told = reading.statements.filter(isAboutTheCase);
  const sentences = told.map(({ sentence }) => sentence);
  const phrases: Phrase[] = [prose.title, ...sentences];
  const links = [...new Set(prose.sentences.flatMap((sentence) => sentence.links))].filter(
    (link) => !UPLOAD.test(link) && !own.isEmptyLink(link),
  );
  const linksRecipe =
    links.some((link) => [SANDBOX, REPOSITORY, CI_RUN].some((place) => place.test(link))) ||
    reading.under('steps', 0).some(({ sentence }) => sentence.links.some((link) => links.includes(link)));
  const hasSteps = steps.length >= 2 && countSpecificWords(steps.map(({ sentence }) => sentence)) >= 5;
  const hasCode = code.some((line) => !LOG_LINE.test(line)) || output.some((line) => OPENS_PROGRAM.test(line));
  const hasRecipe = hasSteps || hasCode || linksRecipe || steps.some(({ sentence }) => sentence.names > 0);
  const texts = versionTexts(facts, own);
  const versions = texts.flatMap(versionsIn);
  const quotesOutput =
    output.length > 0 ||
    hasLooseOutput(own.text) ||
    phrases.some(({ text }) => FAILURE.test(text) || SYSTEM_ERROR.test(text)) ||
    own.fields.some(({ label }) => SYSTEM_ERROR.test(label));
  const titleWords = countSpecificWords([prose.title]);
  const isShown = facts.images > 0 && titleWords >= SPECIFIC_TITLE;
  const isForm = own.fields.some(({ role }) => role === 'kind' || role === 'steps');
  const pointsAway =
    prose.title.names > 0 ? links.length + output.length > 0 : links.length > 0 && titleWords >= SPECIFIC_TITLE;
  // "Fix the overload check in the typing stubs" is a task for whoever wrote it.
  const plansFix = /^fix\b/i.test(prose.title.text) && titleWords > SPECIFIC_TITLE;
  const words = countSpecificWords(phrases);
  const hasSymptom =
    /\bnot\b/i.test(prose.title.text) || [reading.title, ...told].some(({ cues }) => cues.includes('symptom'));
  const saysWhatWasDone =
    hasRecipe ||
    phrases.some(describesAction) ||
    countSpecificWords(reading.under('steps').map(({ sentence }) => sentence)) >= 4;
  const replies = new Set(own.replied);
  const answers = sentences.filter(({ block }) => replies.has(block));
  return {
    words,
    length: told.reduce((sum, { sentence }) => sum + sentence.length, 0),
    hasCode,
    isRunnable: linksRecipe || hasCode,
    hasRecipe,
    saysWhatWasDone,
    hintsAtAction:
      saysWhatWasDone ||
      steps.length > 0 ||
      phrases.some(mayDescribeAction) ||
      (words >= ROOM_FOR_STEPS && !quotesOutput),
    saysWhatHappened:
      quotesOutput ||
      isShown ||
      phrases.some(({ text }) => QUOTED_TEXT.test(text)) ||
      countSpecificWords(reading.under('actual').map(({ sentence }) => sentence)) >= 2 ||
      countSpecificWords(reading.under('problem').map(({ sentence }) => sentence)) >= FEWEST_TO_TELL ||
      phrases.some((phrase) => countSpecificWords([phrase]) >= 5),
    quotesOutput,
    hasLog: quotesOutput || code.some((line) => LOG_LINE.test(line)),
    trouble: troubleIn(phrases),
    complains: [reading.title, ...told].some(({ cues }) => cues.includes('symptom') || cues.includes('complaint')),
    tellsFailure: hasSymptom && words >= FEWEST_TO_TELL,
    namesFailure: reading.title.cues.includes('failure') && titleWords >= 2,
    expected: facts.wish !== undefined || reading.title.cues.includes('expectation'),
    hasPicture:
      facts.images > 0 || prose.sentences.some((sentence) => sentence.links.some((link) => UPLOAD.test(link))),
    versions,
    isUnreleased: texts.some(isAheadOfReleases),
    hasVersion: versions.length > 0 || texts.some(namesUnreleasedBuild),
    names: phrases.some(({ names, text }) => names > 0 || QUOTED_TEXT.test(text)),
    isNote:
      links.some((link) => LINE_OF_CODE.test(link)) ||
      (!isForm && (pointsAway || plansFix || (isShown && countSpecificWords(sentences) > 0))),
    isAboutService: phrases.some(tellsOfService),
    links,
    replied: answers.some(describesAction) || countSpecificWords(answers) >= WORDS_OF_AN_ANSWER,
  };
}
