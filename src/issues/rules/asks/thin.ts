import { wordTest } from '../../../markdown/lexicon.js';
import type { Phrase } from '../../../markdown/prose.js';
import { phrases, wording } from '../../../text/wordings.js';
import { isImperative } from '../imperative.js';
import type { Facts } from '../rubric/facts.js';
import { tellsOfCrash } from './action-and-trouble.js';
import type { AskContext } from './report.js';
import { countSpecificWords, hasEnglishGrammar } from './specific-words.js';

const OPEN_ENDED = wording(
  /\b(?:add|allow|support|provide|implement|improve|optimi[sz]e|please)\b\D*$/i,
  'Add dark mode',
);
const PERSONAL = wording(/\b(?:i(?! think| believe| suspect)|my|me|you|your|please)\b/i, 'My exports are empty');
const PASTED_INLINE = /`[^`\s]{60}/;
/** A ticket in another tracker, such as "BUILD-1234". */
const TICKET = /\b[A-Z]{3,}-\d{3,}\b/;
const POLITE_WISH = phrases(
  {
    pattern: /\b(?:can|could) (?:you|we) (?:please )?(?:add|make|allow|have)\b/,
    example: 'Could you please add a dark theme?',
  },
  { pattern: /^please (?!fix|help)\w/, example: 'Please sort the list by date' },
);

const QUESTION_TITLE = phrases(
  { pattern: /^(?:how|what|where|why|which)\b/, example: 'Where are the logs kept' },
  { pattern: /[?？]\s*$/, example: 'Logs are kept on disk?' },
);
const ASKS_HOW = wording(
  /\bhow (?:to|(?:do|can|should) (?:i|we|you)) (?!fix|solve|resolve|get rid)/i,
  'How do I change the port?',
);

const FIX_IT = wording(/\b(?:fix|solve|resolve|repair|help|check|look|see|make it work)\b/i, 'Kindly solve this');

/** Wishes in languages other than English, which has its cues in the rubric. */
const WISHES = [
  `希望, 建议, 建議, 能否, 请添加, 請新增, 请增加, 要望, してほしい, して欲しい, できるように, 좋겠습니다, 좋겠어요, 추가해, me gustaría, sería bueno, sería útil,
    sugerencia, gostaria, seria bom, sugestão, aimerais, serait bien, serait utile, wäre schön, wäre gut, wünsche, vorschlag, vorrei,
    sarebbe utile, хотелось бы, было бы, предлагаю, добавьте`,
];
/** Whoever hopes for a fix is reporting a fault. */
const FIXING = [
  '修复, 修復, 解决, 解決, 修正, 直して, 고쳐, arreglar, solucionar, corrigir, corriger, beheben, risolvere, исправить',
];

const wishes = wordTest(WISHES);
const speaksOfFixing = wordTest(FIXING);
const wishesInOtherLanguage = (phrases: readonly Phrase[]): boolean =>
  phrases.some(wishes) && !phrases.some(speaksOfFixing);

// docs/accuracy.md says how these were chosen; scripts/evaluation/issue-gate.ts shows what a change does.
/** How many specific words an issue needs. About one word in three is specific. */
const ENOUGH_WORDS = { bug: 7, note: 4, result: 5, unlabelled: 12, code: 3, service: 3, request: 5, task: 2 };
/** With this many specific words, in the title or in all, an impersonal complaint counts as a developer's note. */
const EXACT_WORDS = { title: 5, all: 9 };
/** How many words of any sort a bug without code needs. Each kind of evidence in `WORTH_IN_WORDS` adds to the count. */
const ENOUGH_LENGTH = { declared: 100, guessed: 50, action: 40, steps: 30 };
const WORTH_IN_WORDS = { output: 70, failure: 20, picture: 20, names: 20 };

/** Specific words can be counted reliably only in English. */
function isEnglish({ reading, prose }: Facts): boolean {
  return reading.english && hasEnglishGrammar([prose.title, ...prose.sentences]);
}

/** A declared bug that says what was done in a sentence or two, and has no code, log, picture or link. */
function isTooSketchy({ report, facts, isDeclared }: AskContext): boolean {
  const { reading } = facts;
  const contrasts = reading.under('expected').length > 0 && reading.under('actual').length > 0;
  const isExact = report.isRunnable || report.hasLog || report.hasPicture || report.links.length > 0 || contrasts;
  if (!isDeclared || !report.saysWhatWasDone || isExact) return false;
  if (!report.hasRecipe) return !report.names && report.length < ENOUGH_LENGTH.action;
  const lastStep = facts.steps.slice(-1).map(({ sentence }) => sentence);
  const tellsResult = reading.saying('symptom', 1).length > 0 || countSpecificWords(lastStep) >= ENOUGH_WORDS.result;
  // Short steps are enough if they end in what goes wrong, unless that is an error or a crash that is not quoted.
  const endsInResult = report.trouble ? report.names : tellsResult;
  return !endsInResult && !report.expected && report.length < ENOUGH_LENGTH.steps;
}

/** A wish that was filed as a bug has no steps to give. */
export function isWish({ report, facts: { prose, reading } }: AskContext): boolean {
  if (report.hasRecipe) return false;
  const [only, ...others] = reading.statements.filter(({ role }) => role !== 'environment');
  const isOneImperative = only && others.length === 0 && (isImperative(only.sentence) || POLITE_WISH.test(only.text));
  if (isOneImperative && !FIX_IT.test(only.text)) return true;
  if (report.trouble) return false;
  if (wishesInOtherLanguage([prose.title, ...prose.sentences])) return true;
  return POLITE_WISH.test(prose.title.text) || (reading.saying('wish').length > 0 && !report.tellsFailure);
}

/** A few words that were taken for a bug only because they request nothing, as "Lease operations" does. */
export function isOfUnknownKind({ report, facts, isDeclared }: AskContext): boolean {
  const { complains, trouble, hasPicture, hasLog, hintsAtAction, length } = report;
  const isForeign = !facts.reading.english || (length > 0 && !isEnglish(facts));
  return facts.isBug && !isDeclared && !isForeign && !(complains || trouble || hasPicture || hasLog || hintsAtAction);
}

/** Nothing declares it a bug, and it reads like a developer's: it is exact and impersonal, or pastes output. */
function isDevelopersNote({ report, facts, isDeclared }: AskContext): boolean {
  const { reading, prose } = facts;
  const { words, complains, hasPicture, length } = report;
  if (isDeclared) return false;
  if (prose.title.names > 0) return words >= (complains || hasPicture ? ENOUGH_WORDS.note : ENOUGH_WORDS.task);
  if (words < ENOUGH_WORDS.note) return false;
  if (reading.pasted.length > 0 || prose.sentences.some(({ text }) => PASTED_INLINE.test(text))) return true;
  const isPersonal = [prose.title, ...prose.sentences].some(({ text }) => PERSONAL.test(text));
  if (!isEnglish(facts) || isPersonal || (hasPicture && length === 0)) return false;
  const refers = report.names || report.links.length > 0 || prose.sentences.some(({ text }) => TICKET.test(text));
  if (refers || (!complains && !report.trouble)) return true;
  const titleWords = countSpecificWords([prose.title]);
  const bodyAddsNothing = length > 0 && words === titleWords;
  return (titleWords >= EXACT_WORDS.title && !bodyAddsNothing) || words >= EXACT_WORDS.all;
}

/** However well a crash is described, nobody can look into it without a version, a log or steps. */
function isUntraceableCrash({ report, facts: { prose } }: AskContext): boolean {
  const { hasVersion, hasLog, hasRecipe, hasPicture, names, links } = report;
  const hasTrace = hasVersion || hasLog || hasRecipe || hasPicture || names || links.length > 0;
  return !hasTrace && [prose.title, ...prose.sentences].some(tellsOfCrash);
}

/** "Kindly help me with this error" seeks support, but holds nothing that anyone could answer. */
export function isEmptyPlea({ report, facts: { prose, isBug } }: AskContext): boolean {
  const asksSomething =
    QUESTION_TITLE.test(prose.title.text) || prose.sentences.some(({ text }) => ASKS_HOW.test(text));
  const pleads = [prose.title, ...prose.sentences].some(({ text }) => FIX_IT.test(text));
  return isBug && pleads && report.words < ENOUGH_WORDS.bug && !(asksSomething && report.words >= ENOUGH_WORDS.task);
}

export function isThinBug(issue: AskContext): boolean {
  const { report, facts, isDeclared } = issue;
  const { words, quotesOutput, namesFailure, names } = report;
  if (report.replied || report.isNote) return false;
  if (isUntraceableCrash(issue) && !report.isAboutService && !isWish(issue)) return true;
  if (isDevelopersNote(issue)) return false;
  if (report.hasCode) return words < ENOUGH_WORDS.code && !quotesOutput && !names;
  if (isWish(issue)) return words < ENOUGH_WORDS.request;
  if (report.isAboutService) return words < ENOUGH_WORDS.service;
  if (isTooSketchy(issue)) return true;
  const isExact = quotesOutput || names || report.expected || report.hasPicture;
  if (report.saysWhatWasDone) return words < ENOUGH_WORDS.bug && !(report.hasRecipe ? isExact : report.hasPicture);
  if (!isDeclared && (names || (isEnglish(facts) && words >= ENOUGH_WORDS.unlabelled))) return words < ENOUGH_WORDS.bug;
  const length =
    report.length +
    (quotesOutput ? WORTH_IN_WORDS.output : 0) +
    (namesFailure ? WORTH_IN_WORDS.failure : 0) +
    (report.hasPicture ? WORTH_IN_WORDS.picture : 0) +
    (names ? WORTH_IN_WORDS.names : 0);
  return words < ENOUGH_WORDS.bug || length < ENOUGH_LENGTH[isDeclared ? 'declared' : 'guessed'];
}

export function isThinRequest({ facts: { prose, code, output, measurableCriteria }, report }: AskContext): boolean {
  if (
    code.length + output.length + measurableCriteria.length + report.links.length > 0 ||
    report.hasPicture ||
    report.isNote
  )
    return false;
  // "Remove the legacy importer" needs no body, where "Add dark mode" could mean many things.
  const isExact = report.names || !OPEN_ENDED.test(prose.title.text);
  return report.words < (isImperative(prose.title) && isExact ? ENOUGH_WORDS.task : ENOUGH_WORDS.request);
}
