import type { Rival } from '../../../model/pull-request-result.js';
import type { ChangeSketch, Outline, Sketch } from '../../../model/sketch.js';
import { listNames } from '../../../text/text.js';
import { overlap } from './hash-set.js';
import { SAME_CHANGE_POINTS, similarityOf } from './similarity.js';

const SAME_ISSUE_POINTS = 100;
const MAX_SHOWN = 3;
/** Two people seldom write more than this many identical lines by chance. */
const MAX_LINES_ALIKE_BY_CHANCE = 3;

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
  const points = similarityOf(newer, earlier);
  const reasons = [
    issues.length > 0 && `also closes ${issues.join(', ')}`,
    points >= SAME_CHANGE_POINTS && newer.change && earlier.change && describeChange(newer.change, earlier.change),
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
