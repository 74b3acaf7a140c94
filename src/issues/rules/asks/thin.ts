import { isOrder } from '../kind.js';
import type { Facts } from '../rubric/facts.js';
import { weigh } from '../rubric/reading.js';
import type { Case } from './report.js';

const OPEN_ENDED = /\b(?:add|allow|support|provide|implement|improve|optimi[sz]e|make|please)\b\D*$/i;
const PERSONAL = /\b(?:i|my|me|you|your|please)\b/i;

// docs/accuracy.md says how these were chosen; scripts/evaluation/issue-gate.ts shows what a change does.
/** How many telling (issue-specific) words an issue needs. About one word in three is telling. */
const ENOUGH_WORDS = { bug: 7, note: 4, unlabelled: 12, code: 3, service: 3, request: 5, task: 2 };
/** The length that a bug needs when it has no steps or code, and what counts toward it beside its words. */
const ENOUGH_LENGTH = { declared: 100, guessed: 50, declaredAction: 40 };
const WORTH_IN_WORDS = { output: 60, failure: 60, picture: 20, names: 30 };

/** Only in English can the little words be told from the telling ones. */
function isEnglish({ reading, prose }: Facts): boolean {
  return reading.english && [prose.title, ...prose.sentences].some((phrase) => weigh(phrase).grammar > 0);
}

/** A declared bug that tells in a sentence or two what was done, and names, quotes and shows nothing. */
export function isSketch({ report, facts, isDeclared }: Case): boolean {
  const contrasts = facts.reading.under('expected').length > 0 && facts.reading.under('actual').length > 0;
  const isExact = report.recipe || report.quotesOutput || report.names || report.shows || contrasts;
  return isDeclared && report.done && !isExact && report.length < ENOUGH_LENGTH.declaredAction;
}

/** Nothing declares it a bug, and it reads like a developer's: it names code, pastes output or complains of nothing. */
function isDevelopersNote({ report, facts, isDeclared }: Case): boolean {
  const { reading, prose } = facts;
  if (isDeclared || report.words < ENOUGH_WORDS.note) return false;
  const complains = [reading.title, ...reading.statements].some(
    ({ cues }) => cues.includes('symptom') || cues.includes('complaint'),
  );
  const isPersonal = [prose.title, ...prose.sentences].some(({ text }) => PERSONAL.test(text));
  const isPlain = isEnglish(facts) && !complains && !isPersonal && report.words >= ENOUGH_WORDS.request;
  return isPlain || prose.title.names > 0 || reading.pasted.length > 0;
}

export function isThinBug(issue: Case): boolean {
  const { report, facts, isDeclared } = issue;
  const { words, quotesOutput, namesFailure, names } = report;
  if (report.replied || report.isNote || isDevelopersNote(issue)) return false;
  if (facts.code.length > 0) return words < ENOUGH_WORDS.code && !quotesOutput && !names;
  const isExact = quotesOutput || names || report.expected || report.shows;
  if (report.recipe) return words < ENOUGH_WORDS.bug && !isExact;
  // A wish that was filed as a bug has no steps either.
  if (facts.reading.saying('wish').length > 0 && !report.tellsFailure) return words < ENOUGH_WORDS.request;
  if (report.isAboutService) return words < ENOUGH_WORDS.service;
  if (report.done) return words < ENOUGH_WORDS.bug || isSketch(issue);
  if (!isDeclared && (names || (isEnglish(facts) && words >= ENOUGH_WORDS.unlabelled))) return words < ENOUGH_WORDS.bug;
  const length =
    report.length +
    (quotesOutput ? WORTH_IN_WORDS.output : 0) +
    (namesFailure ? WORTH_IN_WORDS.failure : 0) +
    (report.shows ? WORTH_IN_WORDS.picture : 0) +
    (names ? WORTH_IN_WORDS.names : 0);
  return words < ENOUGH_WORDS.bug || length < ENOUGH_LENGTH[isDeclared ? 'declared' : 'guessed'];
}

export function isThinRequest({ facts: { prose, code, output, sound }, report }: Case): boolean {
  if (code.length + output.length + sound.length > 0 || report.isNote) return false;
  // "Remove the legacy importer" needs no body, where "Add dark mode" could mean many things.
  const isTask = isOrder(prose.title) && (report.names || !OPEN_ENDED.test(prose.title.text));
  return report.words < (isTask ? ENOUGH_WORDS.task : ENOUGH_WORDS.request);
}
