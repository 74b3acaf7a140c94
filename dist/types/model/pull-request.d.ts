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
    author?: Actor;
    headSha?: string;
}
export interface CheckRun {
    name: string;
    outcome: 'passed' | 'failed' | 'running' | 'skipped';
}
