import type { Diff } from './diff.js';
/** Finds names in a diff, however they are spelt: `--max-retries` is found as `maxRetries` and as `MAX_RETRIES`. */
export interface Search {
    /** In a path, a changed line or the lines around one. */
    anywhere(name: string): boolean;
    /** The first file that has it in its path or on a line of this kind. */
    fileWith(name: string, kind: 'added' | 'removed'): string | undefined;
    /** Every file and its patch were seen, so what is not found is not there. */
    isComplete: boolean;
}
export declare function searchOf({ files, partial }: Diff): Search;
