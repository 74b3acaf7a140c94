import { type FileKind } from '../../../classify/file-kind.js';
import type { Config } from '../../../config/schema.js';
import { type Language } from '../../../languages/index.js';
import { type PatchLine } from '../../../model/patch.js';
import type { ChangedFile, PullRequest } from '../../../model/pull-request.js';
export interface DiffFile extends ChangedFile {
    kind: FileKind;
    language?: Language;
    /** Its path, and its old one after a rename. */
    names: string[];
    /** `undefined` where the patch is absent. */
    lines?: PatchLine[];
}
export interface Diff {
    files: DiffFile[];
    /** The product's source files in which more than comments changed. */
    code: DiffFile[];
    /** Not all of the files are known: GitHub listed only a part, or the input has no list. */
    partial: boolean;
}
export declare function linesChanged(files: readonly ChangedFile[]): number;
export declare function readDiff({ files, totalFiles, filesUnknown }: PullRequest, config: Config): Diff;
export declare function changesOnlyBenchmarks({ files, code }: Diff): boolean;
