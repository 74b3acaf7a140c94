import type { HashSet } from '../../../model/sketch.js';
import { hash } from '../terms.js';
import { wordsOf } from '../words.js';

const MAX_KEPT = 200;
/** A small change can lie within a large one by chance, so the smaller set counts as at least this share of the larger. */
const LEAST_SHARE = 1 / 8;
const EMPTY_WORDS = new Set(wordsOf('fix add update use remove change close resolve test support docs typo'));

/** The search terms of a text, without those that any pull request has. */
export const tellingWords = (text: string): string[] => wordsOf(text).filter((word) => !EMPTY_WORDS.has(word));

export function toHashSet(texts: string[]): HashSet {
  return [...new Set(texts.map(hash))].sort((a, b) => a - b).slice(0, MAX_KEPT);
}

/** Each from 0 to 1. */
export interface Overlap {
  /** It is 1 for two equal sets. */
  likeness: number;
  /** The share of the smaller set that is in the larger. */
  ofSmaller: number;
  /** The share of the second set that is in the first. */
  ofSecond: number;
}

export function overlap(a: HashSet, b: HashSet): Overlap {
  // A large set keeps only its lowest hashes, so hashes above the last one that either kept are left out.
  const reach = Math.min(...[a, b].map((set) => set[MAX_KEPT - 1] ?? Infinity));
  const first = new Set(a.filter((value) => value <= reach));
  const second = b.filter((value) => value <= reach);
  const shared = second.filter((value) => first.has(value)).length;
  if (shared === 0) return { likeness: 0, ofSmaller: 0, ofSecond: 0 };
  const [smaller, larger] = [Math.min(first.size, second.length), Math.max(first.size, second.length)];
  return {
    likeness: shared / Math.sqrt(smaller * larger),
    ofSmaller: shared / Math.max(smaller, larger * LEAST_SHARE),
    ofSecond: shared / second.length,
  };
}
