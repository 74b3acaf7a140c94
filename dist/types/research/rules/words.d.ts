export declare const COMMON_WORDS = "actual add allow app behavior behaviour broken bug change click crash error expected fail\n  failure feature file fix happen improve issue make missing need new open option page please problem reproduce request\n  result run see show step support try update use user using version want way work wrong";
/** What shells and runtimes say of very different faults. Only the name beside it tells one from another. */
export declare const STOCK_ERRORS: string[];
export declare const isTelling: (word: string) => boolean;
/** The parts of `parseHTTPHeader` or `max_retry_count`, in lower case. */
export declare function nameParts(name: string): string[];
/** The search terms of a text, in order: stems, and each identifier both whole and in parts. */
export declare function wordsOf(text: string): string[];
/** The words of a text as written, for a search engine that does its own stemming. */
export declare function plainWordsOf(text: string): string[];
