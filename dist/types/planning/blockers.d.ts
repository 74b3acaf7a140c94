import { type LinkTarget } from '../github/issue-links.js';
import { type Repository } from '../github/repository.js';
import type { NumberedIssue } from '../model/issue.js';
export declare const BLOCKED_LABEL = "blocked";
export interface Links {
    open: LinkTarget[];
    closed: LinkTarget[];
    missing: number[];
}
/** What the body declares together with GitHub's own dependencies. */
export declare function loadBlockers(repo: Repository, issue: NumberedIssue): Promise<Links>;
/** Sub-issues together with the issues of a task list. */
export declare function loadParts(repo: Repository, issue: NumberedIssue): Promise<Links>;
export declare const numbersOf: (issues: NumberedIssue[]) => number[];
export declare function openBlockers(repo: Repository, issue: NumberedIssue): Promise<number[]>;
/** A chain of open blockers that leads back to the issue. */
export declare function findCycle(repo: Repository, issue: NumberedIssue, blockers: LinkTarget[]): Promise<number[] | undefined>;
/** The open issues that depend on this one. After a close, only those labelled as blocked can change. */
export declare function findDependants(repo: Repository, issue: NumberedIssue): Promise<number[]>;
