import { type TestHunk, type Weakening } from './test-hunks.js';
/** New tests that are empty, or assert only what is always true. One that only runs code can still fail by crashing. */
export declare function testsThatCannotFail(edit: TestHunk): Weakening[];
/** Old tests that now pass by failing. A new test that is marked so records a known bug, and takes nothing away. */
export declare function markedToFail(edit: TestHunk): Weakening[];
