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
}
/** A check run or a commit status. Two workflows may each have one of the same name. */
export interface CheckRun {
    name: string;
    /** `cancelled` is any end without a result. A job that runs out of time ends so too. */
    outcome: 'passed' | 'failed' | 'running' | 'skipped' | 'cancelled';
    /** The id of its check suite. A commit status has none. */
    suite?: number;
}
