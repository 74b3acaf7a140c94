import type { NumberedIssue } from '../model/issue.js';
import { type Repository } from './repository.js';
export interface LinkTarget extends NumberedIssue {
    isPullRequest: boolean;
}
export declare function isHome(repo: Repository, url: string | undefined): boolean;
/** What `#n` points to, be it an issue or a pull request. */
export declare function getLinkTarget({ api, slug }: Repository, number: number): Promise<LinkTarget | undefined>;
export declare function listLinkTargets({ api, slug }: Repository): AsyncGenerator<LinkTarget>;
declare const RELATIONS: {
    readonly blockedBy: readonly ["listDependenciesBlockedBy", (issue: NumberedIssue) => number | undefined];
    readonly blocking: readonly ["listDependenciesBlocking", (issue: NumberedIssue) => number | undefined];
    readonly subIssues: readonly ["listSubIssues", (issue: NumberedIssue) => number | undefined];
};
/** GitHub's own relations, within this repository. No request is made where the issue's summary says there are none. */
export declare function listRelated(repo: Repository, issue: NumberedIssue, relation: keyof typeof RELATIONS): Promise<LinkTarget[]>;
export {};
