import type { TestHunk, Weakening } from './test-hunks.js';
/** Assertions whose failure is newly caught and dropped. */
export declare function swallowedAssertions(edit: TestHunk): Weakening[];
