/** A set from a list that is written with blanks between its words. */
export declare const words: (list: string) => Set<string>;
export declare const isName: (token: string | undefined) => boolean;
/** Words in lower case, names in backticks, and the marks that divide a sentence. A quotation is one `"`. */
export declare function tokensOf(sentence: string): string[];
/** The sentence without what its code and quotations say, which is not the author's word. */
export declare function ownWords(sentence: string): string;
/** The stems of a text's words that could tell one change from another. Names are split into their words. */
export declare function rareWords(text: string): string[];
