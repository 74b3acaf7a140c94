export declare const depthChange: (char: string) => number;
/** Code without its layout, so that reformatting it changes nothing. */
export declare const squash: (code: string) => string;
/** Where the bracket at `open` closes; the end of the code if it never does. */
export declare function closingOf(code: string, open: number): number;
/** The same code, with an underscore for each character inside brackets. */
export declare function outline(code: string): string;
/** Splits at a global pattern, but not inside brackets. */
export declare function splitOutside(code: string, separator: RegExp): string[];
export declare const argumentsOf: (code: string) => string[];
/** `((a == b))` is `a == b`. */
export declare function unwrapped(code: string): string;
