import { type FileKind } from '../../../classify/file-kind.js';
import type { Config } from '../../../config/schema.js';
import { type PatchLine } from '../../../model/patch.js';
import type { ChangedFile, PullRequest } from '../../../model/pull-request.js';
export interface DiffFile extends ChangedFile {
    kind: FileKind;
    /** Its path, and its old one after a rename. */
    names: string[];
    /** `undefined` where the patch is absent. */
    lines?: PatchLine[];
}
export interface Diff {
    files: DiffFile[];
    /** The product's source files in which more than comments changed. */
    code: DiffFile[];
    /** GitHub listed only a part of the files. */
    partial: boolean;
}
/** The added and removed lines that are neither blank, nor comments, nor in a docstring that the hunk opens. */
export declare function changedCodeLines({ lines, path }: DiffFile): PatchLine[];
export declare function linesChanged(files: readonly ChangedFile[]): number;
export declare function readDiff({ files, totalFiles }: PullRequest, config: Config): Diff;
/** "`a`, `b` and 3 more" */
export declare function listNames(names: readonly string[], most?: number): string;
