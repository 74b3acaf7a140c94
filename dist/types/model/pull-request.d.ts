import type { Actor } from './issue.js';
export interface ChangedFile {
    path: string;
    previousPath?: string;
    status: 'added' | 'modified' | 'removed' | 'renamed';
    additions: number;
    deletions: number;
    /** Unified diff hunks. GitHub leaves them out for binary and very large files. */
    patch?: string;
}
export interface Commit {
    sha: string;
    /** With its trailers. */
    message: string;
    /** As git shows it: `Name <address>`. */
    author: string;
    isMerge: boolean;
    /** GitHub has verified its signature. Absent where that is not known. */
    isSigned?: boolean;
}
export interface Branches {
    base: string;
    head: string;
    /** The head is a branch of another repository. */
    isFork: boolean;
}
export interface PullRequest {
    number?: number;
    title: string;
    body: string;
    labels: string[];
    files: ChangedFile[];
    /** Over `files.length` when GitHub listed only a part. */
    totalFiles?: number;
    /** The input had no list of files, so an empty `files` does not mean that nothing changed. */
    filesUnknown?: boolean;
    author?: Actor;
    headSha?: string;
    /** Absent where the input does not say. */
    isOpen?: boolean;
    isDraft?: boolean;
    /** The `owner/repo` that it was opened in. */
    repository?: string;
    branches?: Branches;
    /** Oldest first. Present where the input has them; on GitHub they are a fact that is read on demand. */
    commits?: Commit[];
}
/** A check run or a commit status. Two workflows may each have one of the same name. */
export interface CheckRun {
    name: string;
    /** `cancelled` is any end without a result. A job that runs out of time ends so too. */
    outcome: 'passed' | 'failed' | 'running' | 'skipped' | 'cancelled';
    /** The id of its check suite. A commit status has none. */
    suite?: number;
}
