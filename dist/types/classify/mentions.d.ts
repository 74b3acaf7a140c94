import type { Lexicon } from '../markdown/lexicon.js';
import type { Word } from '../markdown/words.js';
/** Scans for terms, but passes over those that are denied, as in "no breaking changes" and "not a migration". */
export declare function scanMentions<T>(lexicon: Lexicon<T>, words: readonly Word[], found: (value: T, before: string) => void): void;
