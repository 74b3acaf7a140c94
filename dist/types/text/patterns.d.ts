/**
 * One pattern from several, so that each alternative can have a line and an example of its own. Case matters. A flag
 * of any of them, such as `g` or `m`, holds for all.
 */
export declare const anyOfExactly: (...patterns: RegExp[]) => RegExp;
/** The same, ignoring case. */
export declare const anyOf: (...patterns: RegExp[]) => RegExp;
/** One pattern that matches these one after another. A flag of any of them holds for all. */
export declare function inOrder(...parts: RegExp[]): RegExp;
/** The text as a pattern that matches only itself. */
export declare const escapePattern: (text: string) => string;
/** The words of a list that is written with spaces between them. */
export declare const wordSet: (...lines: string[]) => Set<string>;
