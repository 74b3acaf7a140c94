import type { Assertions } from './assertions.js';
import type { Breaking } from './breaks/breaking.js';
import type { Failures } from './failures.js';
import type { Syntax } from './syntax.js';
import type { InlineTests, TestFiles } from './test-files.js';
/** What Proofgate knows of one programming language. Each part has its type in a file of its own. */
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
