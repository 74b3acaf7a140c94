import type { DiffFile } from './diff.js';
export declare const KEEPS_TESTS_IN_SOURCE: RegExp;
export declare const OPENS_A_TEST: RegExp;
export declare const INSIDE_TESTS: RegExp;
export declare const SKIPS: RegExp;
/** A skip in a test's body is often behind an `if`, which is fair. These count only when they are not. */
export declare const SKIPS_FROM_INSIDE: RegExp;
export declare const FOCUSES: RegExp;
/** A test that runs, as against a snapshot or a fixture. */
export declare function isTestCode({ kind, path }: DiffFile): boolean;
