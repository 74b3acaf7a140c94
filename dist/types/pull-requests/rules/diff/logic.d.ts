import type { DiffFile } from './diff.js';
/** Up to this many lines of logic, a missing test is only noted. */
export declare const FEW_LINES = 10;
/** From this many lines on, a missing test blocks, and other missing requirements get a warning. */
export declare const SIZEABLE_LINES = 20;
/**
 * How many new lines a test could exercise. Imports, brackets, types, version numbers and lines that only moved
 * do not count. Without a patch, every added line does.
 */
export declare function newLogic(files: readonly DiffFile[]): number;
/** Whether a file changes in nothing but types, imports and version numbers. */
export declare function keepsItsLogic(file: DiffFile): boolean;
/** Whether the patch changes no more than strings, comments and layout. Without a patch, that is not known. */
export declare function changesOnlyWording(file: DiffFile): boolean;
