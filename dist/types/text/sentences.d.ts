/** Splits joined lines into sentences. Inline code and abbreviations such as "e.g." end none. */
export declare function splitSentences(text: string): string[];
