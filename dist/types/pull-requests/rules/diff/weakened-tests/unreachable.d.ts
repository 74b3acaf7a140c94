import { type TestHunk, type Weakening } from './test-hunks.js';
/** Assertions that a new `return` or `if` keeps from running. */
export declare function unreachableAssertions(edit: TestHunk): Weakening[];
