import type { PatchLine } from '../../../model/patch.js';
/** A patch's lines, in runs that are next to each other in the file. */
export declare function hunksOf(lines: readonly PatchLine[]): PatchLine[][];
export declare const before: (hunk: readonly PatchLine[]) => PatchLine[];
export declare const after: (hunk: readonly PatchLine[]) => PatchLine[];
export declare const indentOf: (text: string) => number;
/** The lines that one run of removed and added lines swaps. */
export interface LineSwap {
    removed: PatchLine[];
    added: PatchLine[];
}
export declare function changesOf(hunk: readonly PatchLine[]): LineSwap[];
/** A line of a file, as code in a finding. */
export declare function quoteLine(text: string): string;
