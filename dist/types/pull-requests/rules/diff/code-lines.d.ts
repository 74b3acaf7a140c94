import type { PatchLine } from '../../../model/patch.js';
import type { DiffFile } from './diff.js';
/** The added and removed lines that are neither blank, nor comments, nor in a docstring that the hunk opens. */
export declare const changedCodeLines: (key: DiffFile) => PatchLine[];
/** The comments and docstrings that a file gains. */
export declare function addedProse(file: DiffFile): string[];
