import { type LinkTarget } from '../github/issue-links.js';
import { type Repository } from '../github/repository.js';
import type { IssueName, NumberedIssue } from '../model/issue.js';
export declare const BLOCKED_LABEL = "blocked";
export interface Links {
    open: LinkTarget[];
    closed: LinkTarget[];
    missing: number[];
}
export declare const namesOf: (targets: LinkTarget[]) => IssueName[];
export declare function numbersAtHome(targets: LinkTarget[]): number[];
/** What the body declares together with GitHub's own dependencies. */
export declare function loadBlockers(repo: Repository, issue: NumberedIssue): Promise<Links>;
/** Sub-issues together with the issues of a task list. */
export declare function loadParts(repo: Repository, issue: NumberedIssue): Promise<{
    open: IssueName[];
    closed: number;
}>;
export declare function openBlockers(repo: Repository, issue: NumberedIssue): Promise<IssueName[]>;
/** A chain of open blockers, within the repository, that leads back to the issue. */
export declare function findCycle(repo: Repository, issue: NumberedIssue, blockers: LinkTarget[]): Promise<number[] | undefined>;
/** The repository's open issues that depend on this one. After a close, only those labelled as blocked can change. */
export declare function findDependants(repo: Repository, issue: NumberedIssue & {
    isPullRequest?: boolean;
}): Promise<number[]>;
