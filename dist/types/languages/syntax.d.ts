/** How a language writes comments and tests. Every pattern but `strings` is tried on one line. */
export interface Syntax {
    /** What opens a comment that runs to the end of the line. A language with `//` also has block comments. */
    comment: '//' | '#' | '--';
    /** A string or a character, wherever it stands. One that may run over lines also ends at the end of the text. */
    strings: RegExp;
    /** Triple quotes hold its documentation. */
    hasDocstrings?: boolean;
    /** The first line of a test, or the annotation that makes a function one. */
    opensTest: RegExp;
    /** A method that is a test by its name alone, and so only in a test file. */
    namesTest?: RegExp;
    /** An example in the docs that runs as a test. */
    docTest?: RegExp;
    /** Opens the part of a source file that holds tests, in a language that keeps them there. */
    inlineTests?: RegExp;
    /** Skips a test from outside. */
    skips?: RegExp;
    /** Skips the test that it stands in. Behind an `if`, that is fair. */
    skipsFromInside?: RegExp;
    /** Keeps the other tests from running. */
    focuses?: RegExp;
    /** Makes a test pass by failing. */
    expectsFailure?: RegExp;
    /** A line that only declares a type, and so does nothing at run time. */
    declaresType?: {
        files: RegExp;
        line: RegExp;
    };
    /** Code that finds out whether a test is running it. */
    asksIfTested?: RegExp;
}
/** Any of the patterns, after the indentation. */
export declare const atLineStart: (...patterns: RegExp[]) => RegExp;
export declare const DOUBLE_QUOTED: RegExp;
export declare const SINGLE_QUOTED: RegExp;
export declare const CHARACTER: RegExp;
export declare const TRIPLE_QUOTED: RegExp;
