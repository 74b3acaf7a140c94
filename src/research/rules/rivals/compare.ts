import type { Rival } from '../../../model/pull-request-result.js';
import type { ChangeSketch, Outline, Sketch } from '../../../model/sketch.js';
import { listNames } from '../../../text/text.js';
import { overlap } from './hash-set.js';

type Whole = Required<Pick<Sketch, 'change'>> & Outline;

/** A logistic regression on pairs that maintainers marked as duplicates. docs/accuracy.md names the data. */
const WEIGHTS = {
  files: 2.5,
  places: 2.15,
  placeLikeness: 1.1,
  removed: 1.5,
  editedWords: 1.7,
  newWords: 1,
  titles: 2,
  text: 1.2,
  startsFromEarlier: -1.6,
  // Not fitted: the pairs have few neighbours that work side by side on one feature, as a busy queue has.
  isOnlyNearby: -1,
};
const LEAST_POINTS = 6.58;
const SAME_ISSUE_POINTS = 100;
const MAX_SHOWN = 3;
/** Two people seldom write more lines than this alike, to the letter. */
const MAX_LINES_ALIKE_BY_CHANCE = 3;

/** The share of one's title that the other says or edits. The words of their paths only name the module. */
function titleEchoed(one: Whole, other: Whole): number {
  const ofPaths = new Set([...one.change.pathWords, ...other.change.pathWords]);
  const said = new Set([...other.text, ...other.change.editedWords]);
  const title = one.title.filter((word) => !ofPaths.has(word));
  return title.filter((word) => said.has(word)).length / (title.length || 1);
}

function measure(newer: Whole, earlier: Whole): Record<keyof typeof WEIGHTS, number> {
  const of = (key: Exclude<keyof ChangeSketch, 'paths'>) => overlap(newer.change[key], earlier.change[key]);
  const places = of('places');
  const removed = of('removed').ofSmaller;
  const editedWords = of('editedWords').ofSmaller;
  const newWords = Math.sqrt(of('newWords').likeness);
  return {
    files: Math.sqrt(of('files').likeness),
    places: places.ofSmaller,
    placeLikeness: Math.sqrt(places.likeness),
    removed,
    editedWords,
    newWords,
    isOnlyNearby: Number(removed < 0.5 && (newWords === 0 || editedWords < 0.3)),
    titles: (titleEchoed(newer, earlier) + titleEchoed(earlier, newer)) / 2,
    text: Math.sqrt(overlap(newer.text, earlier.text).likeness),
    startsFromEarlier: Math.sqrt(overlap(newer.change.places, earlier.change.added).ofSecond),
  };
}

function pointsFor(newer: Sketch, earlier: Sketch): number {
  if (!newer.change || !earlier.change || overlap(newer.change.files, earlier.change.files).likeness === 0) return 0;
  const measures = measure({ ...newer, change: newer.change }, { ...earlier, change: earlier.change });
  return (Object.keys(WEIGHTS) as (keyof typeof WEIGHTS)[]).reduce((sum, key) => sum + WEIGHTS[key] * measures[key], 0);
}

/** Only an earlier one, by someone else, for the same branch. A backport or a stacked one repeats work on purpose. */
export function mayCompete(newer: Outline, earlier: Outline): boolean {
  if (earlier.number >= newer.number || (newer.author !== undefined && newer.author === earlier.author)) return false;
  if (newer.buildsOn.includes(earlier.number) || earlier.buildsOn.includes(newer.number)) return false;
  if (!newer.base || !earlier.base) return !newer.isBackport && !earlier.isBackport;
  return newer.base === earlier.base && newer.isBackport === earlier.isBackport;
}

/** A fork cannot name another's branch as its base, so a stacked change holds all of the earlier one, and more. */
function isStackedOn({ change: newer }: Sketch, { change: earlier }: Sketch): boolean {
  if (!newer || !earlier || earlier.allAdded.length <= MAX_LINES_ALIKE_BY_CHANCE) return false;
  const holds = (key: 'files' | 'allAdded'): boolean => overlap(newer[key], earlier[key]).ofSecond >= 0.9;
  return holds('files') && holds('allAdded') && overlap(earlier.added, newer.added).ofSecond <= 0.75;
}

export const sharedIssues = (a: Outline, b: Outline): number[] => a.closes.filter((issue) => b.closes.includes(issue));

function describeChange(newer: ChangeSketch, earlier: ChangeSketch): string {
  const paths = newer.paths.filter((path) => earlier.paths.includes(path));
  const files = paths.length > 0 ? listNames(paths) : 'the same files';
  return overlap(newer.removed, earlier.removed).ofSmaller >= 0.5
    ? `changes the same lines of ${files}`
    : `makes a similar change to ${files}`;
}

function compare(newer: Sketch, earlier: Sketch): (Rival & { points: number })[] {
  if (!mayCompete(newer, earlier) || isStackedOn(newer, earlier)) return [];
  const issues = sharedIssues(newer, earlier).map((issue) => `#${issue}`);
  const points = pointsFor(newer, earlier);
  const reasons = [
    issues.length > 0 && `also closes ${issues.join(', ')}`,
    points >= LEAST_POINTS && newer.change && earlier.change && describeChange(newer.change, earlier.change),
  ].filter(Boolean);
  if (reasons.length === 0) return [];
  const reason = `it ${reasons.join(', and ')}`;
  return [{ number: earlier.number, reason, points: points + (issues.length > 0 ? SAME_ISSUE_POINTS : 0) }];
}

/**
 * The rivals of a pull request among other open ones, the closest first. Each pair is compared by itself, so the
 * Action, the App and the CLI agree on every pair that they see.
 */
export function rivalsAmong(newer: Sketch, others: Sketch[]): Rival[] {
  return others
    .flatMap((earlier) => compare(newer, earlier))
    .sort((a, b) => b.points - a.points || a.number - b.number)
    .slice(0, MAX_SHOWN)
    .map(({ number, reason }) => ({ number, reason }));
}
