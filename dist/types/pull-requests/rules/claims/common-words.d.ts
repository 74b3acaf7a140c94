/** The stems of a text's words that could tell one change from another. Names are split into their words. */
export declare function rareWords(text: string): string[];
