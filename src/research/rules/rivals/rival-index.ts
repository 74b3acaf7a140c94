import type { Rival } from '../../../model/pull-request-result.js';
import type { Sketch } from '../../../model/sketch.js';
import { rivalsAmong } from './compare.js';

/** These bound the work of one search, however many pull requests change one file. */
const MAX_READ_PER_KEY = 100;
export const MAX_CANDIDATES = 100;
const MAX_KEYS_OF_A_KIND = 30;

/** Hashes are never negative, which leaves those numbers to issues. */
export const issueKey = (issue: number): number => -issue;

/** What a sketch is indexed by: its issues, files and changed lines. Its rivals share at least one of them. */
export function keysOf({ closes, change }: Sketch): number[] {
  const hashes = change ? [change.files, change.removed, change.added] : [];
  return [...new Set([...closes.map(issueKey), ...hashes.flatMap((set) => set.slice(0, MAX_KEYS_OF_A_KIND))])];
}

/** How many of a list in rising order come before this number. */
function countBefore(list: Sketch[], number: number): number {
  let [low, high] = [0, list.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((list[middle]?.number ?? number) < number) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Open pull requests in memory, for an audit. They may be added in any order. */
export class RivalIndex {
  private readonly sketches = new Map<number, Sketch>();
  private readonly byKey = new Map<number, Sketch[]>();
  private isSorted = true;

  /** A number that is there already keeps its first pull request. */
  add(sketch: Sketch): void {
    if (this.sketches.has(sketch.number)) return;
    this.sketches.set(sketch.number, sketch);
    for (const key of keysOf(sketch)) {
      const list = this.byKey.get(key) ?? [];
      if ((list.at(-1)?.number ?? 0) > sketch.number) this.isSorted = false;
      list.push(sketch);
      this.byKey.set(key, list);
    }
  }

  /** The earlier ones that share the most and the rarest keys with it. A shared issue comes before all else. */
  candidatesFor(sketch: Sketch): Sketch[] {
    if (!this.isSorted) for (const list of this.byKey.values()) list.sort((a, b) => a.number - b.number);
    this.isSorted = true;
    const shared = new Map<Sketch, number>();
    for (const key of keysOf(sketch)) {
      const list = this.byKey.get(key) ?? [];
      const end = countBefore(list, sketch.number);
      for (const earlier of list.slice(Math.max(0, end - MAX_READ_PER_KEY), end)) {
        shared.set(earlier, (shared.get(earlier) ?? 0) + (key < 0 ? 1000 : 1 / end));
      }
    }
    return [...shared]
      .sort(([a, ofA], [b, ofB]) => ofB - ofA || b.number - a.number)
      .slice(0, MAX_CANDIDATES)
      .map(([earlier]) => earlier);
  }

  rivalsOf(number: number): Rival[] {
    const sketch = this.sketches.get(number);
    return sketch ? rivalsAmong(sketch, this.candidatesFor(sketch)) : [];
  }
}
