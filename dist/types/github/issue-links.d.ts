import type { NumberedIssue } from '../model/issue.js';
import type { LinkedThing } from '../model/pull-request-facts.js';
import { type Repository } from './repository.js';
export interface LinkTarget extends NumberedIssue {
    isPullRequest: boolean;
    /** `owner/repo`, where that is not the repository that was asked. */
    elsewhere?: string;
    isPrivate?: boolean;
}
/** The `owner/repo` in an address of the API, unless it is this repository. */
export declare function otherRepositoryIn(repo: Repository, url: string | undefined): string | undefined;
/** What `#n` points to, be it an issue or a pull request. */
export declare function getLinkTarget({ api, slug }: Repository, number: number): Promise<LinkTarget | undefined>;
/** What a pull request's `#n` leads to. GitHub redirects a transferred issue to its new home. */
export declare function lookUpIssue(repo: Repository, number: number): Promise<LinkedThing>;
export declare function listLinkTargets({ api, slug }: Repository): AsyncGenerator<LinkTarget>;
declare const RELATIONS: {
    readonly blockedBy: readonly ["listDependenciesBlockedBy", (issue: NumberedIssue) => number | undefined];
    readonly blocking: readonly ["listDependenciesBlocking", (issue: NumberedIssue) => number | undefined];
    readonly subIssues: readonly ["listSubIssues", (issue: NumberedIssue) => number | undefined];
};
/** GitHub's own relations, also to other repositories. No request is made where the issue's summary says there are none. */
export declare function listRelated(repo: Repository, issue: NumberedIssue, relation: keyof typeof RELATIONS): Promise<LinkTarget[]>;
export {};
