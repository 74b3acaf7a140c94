import type { DiffFile } from './diff.js';
/** Whether the patch changes no more than strings, comments and layout. Without a patch, that is not known. */
export declare function changesOnlyWording(file: DiffFile): boolean;
