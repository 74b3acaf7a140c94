export interface PatchLine {
    kind: 'added' | 'removed' | 'context';
    /** The line's number in the new file; for a removed line, that of the line after it. */
    line: number;
    text: string;
    /** What git prints after the hunk's `@@`: usually the enclosing function or module. */
    scope: string;
}
export declare function parsePatch(patch: string): PatchLine[];
export declare function addedLines(patch: string | undefined): PatchLine[];
