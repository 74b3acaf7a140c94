/**
 * What fits any complaint: a greeting, that something fails, since when, how it feels and that it should be fixed.
 * None of it tells one issue from another.
 */
export declare const STOCK_WORDS: Record<string, string>;
