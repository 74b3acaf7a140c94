export declare const EMPTY_ANSWER: RegExp;
export declare const TEMPLATE_TEXT: RegExp;
/** A sentence like this belongs to the prompt before it. */
export declare const ADVICE: RegExp;
