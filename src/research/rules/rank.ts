import type { SimilarIssue } from '../../model/research.js';
import type { Likeness } from './compare.js';
import { nameDifferentCode, nameDifferentParts } from './differences.js';

export interface Candidate {
  issue: Omit<SimilarIssue, 'score' | 'likely'>;
  likeness: Likeness;
  /** How many numbers lie between it and the new issue. */
  distance: number;
  /** How long it had been closed when the new issue was opened; 0 or less if it had not, or nobody knows. */
  daysClosed: number;
  failsDifferently: boolean;
  /** The new issue names it already, so pointing at it would tell nobody anything. */
  mentioned: boolean;
}

const MAX_SIMILAR = 10;
const MAX_LIKELY = 3;

// docs/accuracy.md says how these were chosen; `npm run accuracy` shows what a change does.
const RECENCY_BONUS = 0.3;
const RECENCY_HALF_DISTANCE = 200;
const ERRORS_WEIGHT = 0.4;
const TITLES_WEIGHT = 0.3;
const MAX_CROWDING = 0.2;
/**
 * How much of each title must occur in the other issue, or else how much of their errors they must share. Among many
 * issues, more are alike by chance.
 */
const AGREEMENT = {
  amongFew: { eachTitle: 0.25, bothTitles: 0.4, errorsWithTitle: 0.5, errors: 0.5 },
  amongMany: { eachTitle: 0.5, bothTitles: 0.5, errorsWithTitle: 0.5, errors: 0.75 },
};
/** Two issues that are little more than an empty template are nearly identical, and no duplicates. */
const MIN_TEXT = 0.1;
const NEAR_IDENTICAL = 0.85;
const LIKELY = 0.5;
/** If one duplicate is suggested anyway, a close second may be shown at a lower score. */
const ALSO_LIKELY = 0.45;

/** An issue that was closed this long before the new one is settled, so the new one is likely about something else. */
const LONG_AGO_DAYS = 7;
const SAME_ERROR = 0.9;
/** Below this, the error that two issues share is a stock one. */
const SPECIFIC_ERROR = 0.25;

function isLongOver({ daysClosed, likeness }: Candidate): boolean {
  return daysClosed > LONG_AGO_DAYS && !(likeness.sameErrors >= SAME_ERROR && likeness.errors >= SPECIFIC_ERROR);
}

function scoreOf({ likeness, distance }: Candidate): number {
  return likeness.text * (1 + RECENCY_BONUS / (1 + distance / RECENCY_HALF_DISTANCE));
}

/** A shared template makes bodies alike, but never their titles or their errors. */
function agree({ cosine, errors, titles: [own, theirs] }: Likeness, isAmongMany: boolean): boolean {
  const least = isAmongMany && cosine < NEAR_IDENTICAL ? AGREEMENT.amongMany : AGREEMENT.amongFew;
  if (own < least.eachTitle) return errors >= least.errors;
  return (theirs >= least.eachTitle && (own + theirs) / 2 >= least.bothTitles) || errors >= least.errorsWithTitle;
}

/** `crowding` is how similar the next-best issues are. Where many issues are alike, similarity means less. */
function confidenceOf(candidate: Candidate, crowding: number): number {
  const { cosine, text, errors, titles } = candidate.likeness;
  if (cosine >= NEAR_IDENTICAL && (text >= MIN_TEXT || Math.min(...titles) >= NEAR_IDENTICAL)) return 1;
  return scoreOf(candidate) - crowding + ERRORS_WEIGHT * errors + (TITLES_WEIGHT * (titles[0] + titles[1])) / 2;
}

/** The ten nearest, best first, with at most three marked likely. Of equals, the oldest leads. */
export function rank(candidates: Candidate[], title: string): SimilarIssue[] {
  const nearest = candidates
    .toSorted((a, b) => scoreOf(b) - scoreOf(a) || a.issue.number - b.issue.number)
    .slice(0, MAX_SIMILAR);
  const behind = nearest.slice(MAX_LIKELY).reduce((sum, candidate) => sum + scoreOf(candidate), 0);
  const crowding = Math.min(behind / (MAX_SIMILAR - MAX_LIKELY), MAX_CROWDING);
  const mayMatch = ({ mentioned, failsDifferently, likeness, issue }: Candidate): boolean =>
    !mentioned &&
    !failsDifferently &&
    agree(likeness, nearest.length === MAX_SIMILAR) &&
    !nameDifferentCode(title, issue.title) &&
    !nameDifferentParts(title, issue.title);
  const confidences = nearest
    .slice(0, MAX_LIKELY)
    .map((candidate) => (mayMatch(candidate) && !isLongOver(candidate) ? confidenceOf(candidate, crowding) : 0));
  const suggests = confidences.some((confidence) => confidence >= LIKELY);
  return nearest.map((candidate, at) => ({
    ...candidate.issue,
    score: Number((scoreOf(candidate) / (1 + RECENCY_BONUS)).toFixed(4)),
    likely: suggests && (confidences[at] ?? 0) >= ALSO_LIKELY,
  }));
}
