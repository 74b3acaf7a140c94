import { Lexicon } from '../../markdown/lexicon.js';
import type { Phrase } from '../../markdown/prose.js';
/** One lexicon for several comma-separated lists, built when it is first needed. */
export declare function lexiconOf(lists: string[]): () => Lexicon<true>;
/** A test of whether a phrase holds any term of these lists. */
export declare function wordTest(lists: string[]): (phrase: Phrase) => boolean;
