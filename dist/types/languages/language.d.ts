import type { Breaking } from './breaks/breaking.js';
import type { Failures } from './failures.js';
import type { Syntax } from './syntax.js';
import type { InlineTests, TestFiles } from './test-files.js';
/** What Proofgate knows of one programming language. */
export interface Language {
    name: string;
    /** Matches the paths of its files. */
    files: RegExp;
    syntax: Syntax;
    assertions: Assertions;
    /** Only a language that `prove` has a runner for has the parts below. */
    failures?: Failures;
    breaking?: Breaking;
    testFiles?: TestFiles;
    inlineTests?: InlineTests;
}
/** How a language's tests assert. The patterns are tried on code as `bareCode` gives it. */
export interface Assertions {
    /** Where an assertion begins. */
    opens: RegExp;
    /** A matcher that follows its subject, as in `total shouldBe 3`. */
    follows?: RegExp;
    /** Fails the test outright, so the `if` before it is the check. */
    fails?: RegExp;
    /** Opens a handler that would catch a failed assertion. */
    catchesFailure?: RegExp;
    /** Opens a block in which an assertion may fail without failing the test. */
    ignoresFailure?: RegExp;
}
