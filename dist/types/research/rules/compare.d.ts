import type { Terms } from './terms.js';
/** How rare a term is in one repository: 1 if a single issue has it, and less for each further one. */
export type Rarity = (term: number) => number;
/** How alike two issues are. Each measure runs from 0 to 1. */
export interface Likeness {
    /** The cosine of their terms. */
    cosine: number;
    /** `cosine`, lowered for short texts, where two shared words would already look like a match. */
    text: number;
    /** How much of each title occurs anywhere in the other issue. */
    titles: [number, number];
    /** How much of their error lines they share. */
    errors: number;
    /** `errors`, but not lowered for short errors. */
    sameErrors: number;
}
interface Totals {
    length: number;
    title: number;
    signature: number;
}
/** What a comparison needs to know of the repository. */
export interface Statistics {
    rarity: Rarity;
    /** The number of rare terms that two errors may share by chance. */
    errorDoubt: number;
    /** Totals worked out under this same `rarity`. Most of a search's time goes into them. */
    known: WeakMap<Terms, Totals>;
}
/** Compares one issue with many. */
export declare function comparer(query: Terms, { rarity, errorDoubt, known }: Statistics): (other: Terms) => Likeness;
export {};
