import type { Outline, Sketch } from '../../../model/sketch.js';
import { mayCompete, sharedIssues } from './compare.js';
import { overlap } from './hash-set.js';
import { distanceOf } from './similarity.js';

/** How much of another's text agrees with what this one says and edits. It counts for less far back in the queue. */
function promiseOf(sketch: Sketch, other: Outline): number {
  const { editedWords = [], pathWords = [] } = sketch.change ?? {};
  const inTitle = (words: number[]): number => overlap(words, other.title).ofSecond;
  const agreement =
    2 * overlap(sketch.text, other.text).likeness + inTitle(sketch.text) + inTitle(editedWords) + inTitle(pathWords);
  return 10 * sharedIssues(sketch, other).length + agreement / (1 + distanceOf(sketch, other) / 2);
}

/** The ones whose files are most worth a request. Where there are too many, those that share no word are left out. */
export function shortlist(sketch: Sketch, listed: Outline[], most: number): Outline[] {
  const eligible = listed.filter((other) => mayCompete(sketch, other));
  if (eligible.length <= most) return eligible;
  return eligible
    .map((other) => ({ other, promise: promiseOf(sketch, other) }))
    .filter(({ promise }) => promise > 0)
    .sort((a, b) => b.promise - a.promise || b.other.number - a.other.number)
    .slice(0, most)
    .map(({ other }) => other);
}
