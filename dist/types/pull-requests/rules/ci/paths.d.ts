import type { Case } from '../case.js';
import type { DiffFile } from '../diff/diff.js';
export interface Place {
    /** From the repository's root. */
    path: string;
    /** Set where the pull request changes that file. */
    file?: DiffFile;
    /** Only the end of its path matched, so it may be a namesake. */
    guessed?: boolean;
}
/** Turns a path as a report wrote it (absolute, a URI, or from a package's or module's root) into the repository's. */
export declare function pathResolver({ diff, facts }: Pick<Case, 'diff' | 'facts'>): (written: string) => Place | undefined;
