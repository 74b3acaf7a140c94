/** What a failure's words say, before anything is known of the change. */
export type Meaning = 'assertion'
/** An error was thrown. Whose it is depends on where. */
 | 'error'
/** An object or a module lacks a name. The pattern's first group is that name, where the words give it. */
 | 'missing-name'
/** A call does not fit. The pattern's first group is the function or the class, or the argument that it lacks. */
 | 'wrong-call'
/** A variable was never declared. */
 | 'unbound-name'
/** A file could not be opened. The pattern's first group is its path. */
 | 'missing-file'
/** An import was not found. The pattern's first group is what was asked for. */
 | 'missing-module'
/** A plug-in, a loader or a download is lacking on this machine. */
 | 'not-installed'
/** It does not parse or compile. */
 | 'build' | 'crash' | 'hang'
/** It failed only because a test inside it did. */
 | 'subtest';
export interface FailureSign {
    means: Meaning;
    /** It is tried on one line. */
    pattern: RegExp;
    example: string;
}
/** How a language's test runners word a failure. */
export interface Failures {
    /** The most telling first. */
    signs: FailureSign[];
    /** Where a stack trace has the place that threw. */
    innermostFrame: 'first' | 'last';
    /** What a test's failure means when no sign matches. In Go and Rust, only a test's own check can fail it in silence. */
    otherwise?: Meaning;
    /** Its names are checked in a build, so a test that ran lacks none, whatever it printed. */
    isCompiled?: boolean;
    /** A package by this name may be a file of the project, as in Python, where both are imported alike. */
    importsOwnFilesByName?: boolean;
}
export interface FailureMeaning {
    means: Meaning;
    /** The name or the module that is missing. */
    name?: string;
    /** The line that says so. */
    line: string;
}
/** All that the text can mean, the most telling first. */
export declare function readFailure(text: string, { signs }: Failures): FailureMeaning[];
/** For the languages that run only through a repository's own command. */
export declare const COMMON_FAILURES: Failures;
