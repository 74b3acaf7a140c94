import type { SimilarIssue } from '../../model/research.js';
import type { Likeness } from './compare.js';
import { nameDifferentCode } from './title-names.js';

export interface Candidate {
  issue: Omit<SimilarIssue, 'score' | 'likely'>;
  likeness: Likeness;
  /** How many numbers lie between it and the new issue. */
  distance: number;
  /** The new issue names it already, so pointing at it would tell nobody anything. */
  mentioned: boolean;
}

const MAX_SIMILAR = 10;
const MAX_LIKELY = 3;

// docs/research.md says how these were chosen; `npm run accuracy` shows what a change does.
const RECENCY_BONUS = 0.3;
const RECENCY_HALF_DISTANCE = 200;
const ERRORS_WEIGHT = 0.4;
const TITLES_WEIGHT = 0.3;
const MAX_CROWDING = 0.2;
const MIN_TITLES = 0.4;
/** One short title may happen to consist of a template's words. */
const MIN_EACH_TITLE = 0.25;
const MIN_ERRORS = 0.5;
const NEAR_IDENTICAL = 0.85;
/** Among many issues, more are alike by chance. */
const LIKELY = { amongFew: 0.5, amongMany: 0.54 };
/** If one duplicate is suggested anyway, a close second may be shown at a lower score. */
const ALSO_LIKELY = 0.3;

function scoreOf({ likeness, distance }: Candidate): number {
  return likeness.text * (1 + RECENCY_BONUS / (1 + distance / RECENCY_HALF_DISTANCE));
}

/** `crowding` is how similar the next-best issues are. Where many issues are alike, similarity means less. */
function confidenceOf(candidate: Candidate, crowding: number): number {
  const {
    cosine,
    errors,
    titles: [own, theirs],
  } = candidate.likeness;
  const titles = (own + theirs) / 2;
  const titlesAgree = titles >= MIN_TITLES && Math.min(own, theirs) >= MIN_EACH_TITLE;
  // A shared template makes bodies alike, but never their titles or their errors.
  if (candidate.mentioned || (!titlesAgree && errors < MIN_ERRORS)) return 0;
  if (cosine >= NEAR_IDENTICAL) return 1;
  return scoreOf(candidate) - crowding + ERRORS_WEIGHT * errors + TITLES_WEIGHT * titles;
}

/** The ten nearest, best first, with at most three marked likely. Of equals, the oldest leads. */
export function rank(candidates: Candidate[], title: string): SimilarIssue[] {
  const nearest = candidates
    .toSorted((a, b) => scoreOf(b) - scoreOf(a) || a.issue.number - b.issue.number)
    .slice(0, MAX_SIMILAR);
  const behind = nearest.slice(MAX_LIKELY).reduce((sum, candidate) => sum + scoreOf(candidate), 0);
  const crowding = Math.min(behind / (MAX_SIMILAR - MAX_LIKELY), MAX_CROWDING);
  const confidences = nearest
    .slice(0, MAX_LIKELY)
    .map((candidate) => (nameDifferentCode(title, candidate.issue.title) ? 0 : confidenceOf(candidate, crowding)));
  const least = nearest.length < MAX_SIMILAR ? LIKELY.amongFew : LIKELY.amongMany;
  const suggests = confidences.some((confidence) => confidence >= least);
  return nearest.map((candidate, at) => ({
    ...candidate.issue,
    score: Number((scoreOf(candidate) / (1 + RECENCY_BONUS)).toFixed(4)),
    likely: suggests && (confidences[at] ?? 0) >= ALSO_LIKELY,
  }));
}
