import { type Block, type Document, parseDocument } from '../../../markdown/document.js';
import { wordTest } from '../../../markdown/lexicon.js';
import { type Phrase, readPhrase } from '../../../markdown/prose.js';
import { splitSentences } from '../../../text/sentences.js';
import { describesAction, namesUserAction, troubleIn } from '../asks/action-and-trouble.js';
import { countSpecificWords, hasEnglishGrammar } from '../asks/specific-words.js';
import { type Cue, cuesIn } from '../rubric/cues.js';
import { classOf } from '../rubric/word-classes.js';

/** Words that ask for news or urge a fix, and say nothing of the fault. */
const pressesForNews = wordTest([
  '?, you fix, yourself, yourselves, anyone, anybody, someone, somebody, maintainers, maintained',
  `any news, any update, any progress, any luck, eta, bump, ping, ^ up, reminder, stale, still waiting, still broken,
    still happening, still not, still an issue, same here, same issue, same problem, me too, status update, follow up`,
  `deadline, urgent, urgently, asap, appreciate, manager, boss, team lead, blocking our, blocking us, unacceptable, priority,
    competitors, unresolved, please fix, fix this, fix it, be fixed, be resolved, look into, a look, get back`,
  'will send, will add, will check, will try, will share, tomorrow',
  `novedad, noticias, urgente, nouvelles, neuigkeiten, fortschritt, dringend, новости, срочно, 进展, 尽快, 着急, 很急, 催,
    進捗, 至急`,
]);

const addressesReader = wordTest(['you, your']);
const tellsOfPeople = wordTest(['i, my, me, we, our, us, team, customers, clients, colleagues, company, users']);

const ON_THE_SUBJECT: Cue[] = ['symptom', 'expect', 'wish', 'motive', 'contrast'];
/** In specific words. */
const FEWEST = { withCue: 3, impersonal: 5 };

/** Names something, gives a version, quotes a text or tells a step. */
const isConcrete = (phrase: Phrase): boolean =>
  phrase.names + phrase.links.length > 0 || /\d\.\d|["“]/.test(phrase.text) || namesUserAction(phrase);

const namesSubject = ({ words }: Phrase, subject: Set<string>): boolean => words.some(({ stem }) => subject.has(stem));

/** The "you" of "If you export an empty sheet…" is anyone, and not the maintainer. */
function isPressure(phrase: Phrase, subject: Set<string>): boolean {
  if (isConcrete(phrase)) return false;
  const isStep = describesAction(phrase) && (namesSubject(phrase, subject) || troubleIn([phrase]) !== undefined);
  return pressesForNews(phrase) || (addressesReader(phrase) && !isStep);
}

/** Whether it says something of the fault or the wish: what was done, what came of it, or a thing that the title names. */
function informs(phrase: Phrase, subject: Set<string>): boolean {
  const words = countSpecificWords([phrase]);
  if (isConcrete(phrase)) return true;
  if (words < FEWEST.withCue) return false;
  if (namesSubject(phrase, subject) || troubleIn([phrase])) return true;
  if (!hasEnglishGrammar([phrase])) return describesAction(phrase);
  if (cuesIn(phrase.words).some((cue) => ON_THE_SUBJECT.includes(cue))) return true;
  const isOwnAction = describesAction(phrase) && phrase.words.some(({ stem }) => stem === 'i');
  return isOwnAction || (words >= FEWEST.impersonal && !tellsOfPeople(phrase));
}

/** Drops the sentences that only press for news. What is left counts only if some of it informs. */
function keepAnswers(paragraphs: Block[], subject: Set<string>): void {
  const kept = paragraphs.map(({ text }) =>
    splitSentences(text)
      .map(readPhrase)
      .filter((phrase) => !isPressure(phrase, subject)),
  );
  const answers = kept.flat().some((phrase) => informs(phrase, subject));
  paragraphs.forEach((block, at) => {
    block.text = answers ? (kept[at] ?? []).map(({ text }) => text).join(' ') : '';
    block.filler ||= block.text === '';
  });
}

/** Each reply is parsed alone, so that a fence left open cannot swallow the next. What it quotes is not the author's. */
export function parseReply(reply: string, title: string): Document {
  const { blocks, sections } = parseDocument(reply);
  const own = blocks.filter(({ quoted }) => !quoted);
  const subject = readPhrase(title).words.filter((word) => classOf(word) === 'content');
  const headed = new Set(sections.flatMap((section) => section.blocks));
  const prose = own.filter(
    (block) => block.kind === 'paragraph' && block.images + block.links.length === 0 && !headed.has(block),
  );
  keepAnswers(prose, new Set(subject.map(({ stem }) => stem)));
  return { blocks: own, sections };
}
