import type { Config } from '../config/schema.js';
import type { Word } from '../markdown/words.js';
import type { Passages } from './subject.js';
/** What `npm run train` writes. A row is a term's stems, or `@` and a trait, then `=` and its points by column. */
export interface Weights {
    version: number;
    columns: string[];
    /** Scales points to log-odds, so that confidence matches how often the winner is right. */
    sharpness: number;
    /** In these columns, the longer the body, the more the fitted terms count and the less the written ones. */
    fading: string[];
    rows: string[];
}
export interface TermHit {
    points: readonly number[];
    /** What its points are multiplied by. */
    share: number;
    /** The trait, or else the words, for a reason to quote. */
    seen: string | readonly Word[];
    start: number;
    end: number;
}
/** Every text has this trait, so its points are each column's starting score. */
export declare const BASE_TRAIT = "base";
export declare class TermTable {
    /** The archetypes, and `question`. */
    readonly columns: string[];
    private readonly lexicon;
    private readonly fading;
    private scans;
    constructor(weights?: Omit<Weights, 'version' | 'sharpness'>);
    private add;
    private addWritten;
    addVocabulary(): this;
    addOwnTerms(config: Config): this;
    /** Each term counts once for the title and once for the body, however often it is repeated. */
    hits({ title, body, bodyShare }: Passages, traits: readonly string[]): TermHit[];
    /** Adds the points of each column that was hit to `totals`. */
    tally(hits: readonly TermHit[], totals?: Map<string, number>): Map<string, number>;
}
