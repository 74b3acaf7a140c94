import { type Word } from './words.js';
/** A comma-separated list of terms, which may run over several lines. */
export declare function terms(list: string): string[];
/** The stems of a written term. Marks such as `_n`, and `^` for the start of a sentence, stand for themselves. */
export declare function stemsOf(term: string): string[];
/**
 * Words and phrases, found by stem with one look-up a word however many there are. Stems are compared by hash, which
 * takes about one unknown word in 200,000 for a term.
 */
export declare class Lexicon<T> {
    private readonly first;
    private readonly filter;
    add(stems: readonly string[], value: T): void;
    addTerms(list: readonly string[], value: T): void;
    /** The values of a term of one word. */
    get(word: string): readonly T[];
    /** Calls `found` for every term in `words`, with the span that it covers. */
    scan(words: readonly Word[], found: (value: T, start: number, end: number) => void): void;
}
/** A lexicon that finds each term under the name of its comma-separated list. It is built at its first use. */
export declare function lexiconOf<Name extends string>(lists: Record<Name, string>): () => Lexicon<Name>;
/** A test of whether a phrase holds any term of these comma-separated lists. */
export declare function wordTest(lists: string[]): (phrase: {
    words: readonly Word[];
}) => boolean;
