import type { Diff, DiffFile } from '../diff.js';
import { type TestHunk, type Weakening } from './test-hunks.js';
/** The diff's edits to tests, and the ways in which they make those demand less. */
export declare const readTestEdits: (key: Diff) => {
    edits: TestHunk[];
    weakenings: Weakening[];
};
/** The files whose tests are weakened, and gain no assertion that is sound. */
export declare function onlyWeakened(diff: Diff): Set<DiffFile>;
