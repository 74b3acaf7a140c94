export declare const isTelling: (word: string) => boolean;
/** The parts of `parseHTTPHeader` or `max_retry_count`, in lower case. */
export declare function nameParts(name: string): string[];
/** The search terms of a text, in order: stems, and each identifier both whole and in parts. */
export declare function wordsOf(text: string): string[];
/** The words of a text as written, for a search engine that does its own stemming. */
export declare function plainWordsOf(text: string): string[];
