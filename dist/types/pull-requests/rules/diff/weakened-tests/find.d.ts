import type { Diff, DiffFile } from '../diff.js';
import { type Edit, type Weakening } from './edit.js';
/** The diff's edits to tests, and the ways in which they make those demand less. */
export declare const readTestEdits: (key: Diff) => {
    edits: Edit[];
    weakenings: Weakening[];
};
/** The files whose tests are weakened, and gain no assertion that is sound. */
export declare function onlyWeakened(diff: Diff): Set<DiffFile>;
