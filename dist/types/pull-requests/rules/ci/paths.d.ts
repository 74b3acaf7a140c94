import type { ChangedFile } from '../../../model/pull-request.js';
import type { Case } from '../case.js';
import type { DiffFile } from '../diff/diff.js';
export interface RepositoryPath<File = DiffFile> {
    /** From the repository's root. */
    path: string;
    /** Set where the pull request changes that file. */
    file?: File;
    /** Only the end of its path matched, so it may be a namesake. */
    guessed?: boolean;
}
export declare function addTo<Key, Value>(lists: Map<Key, Value[]>, key: Key, value: Value): void;
/** `a/b/c.ts` gives `b/c.ts` and `c.ts`. */
export declare function endingsOf(path: string): string[];
/** Turns a path as a report wrote it (absolute, a URI, or from a package's or module's root) into the repository's. */
export declare function changedFileFinder<File extends ChangedFile>(files: File[], workspace?: string): (written: string, reportFile?: string) => RepositoryPath<File> | undefined;
export declare function pathResolver({ diff, facts, }: Pick<Case, 'diff' | 'facts'>): (written: string, reportFile?: string) => RepositoryPath | undefined;
