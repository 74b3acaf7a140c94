/** Whether a sentence says nothing: "N/A", "TBD", a template's prompt, or a pledge such as "I searched the issues". */
export declare function isFillerSentence(sentence: string): boolean;
/** Whether a whole block says nothing. An answer typed right under a prompt keeps the block. */
export declare function isFiller(text: string): boolean;
export declare function isFillerCode(code: string): boolean;
