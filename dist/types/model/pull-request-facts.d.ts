import type { CiReport } from './ci-report.js';
import type { Finding } from './finding.js';
import type { IssueName, NumberedIssue } from './issue.js';
import type { CommandResult, Proof } from './proof.js';
import type { CheckRun, Commit } from './pull-request.js';
import type { ReviewerVerdict, Rival } from './pull-request-result.js';
/** Someone's access to a repository. It is `unchecked` where GitHub would not say. */
export type Permission = 'admin' | 'write' | 'read' | 'unchecked';
export interface WaiverRequest {
    id: string;
    reason: string;
    login: string;
    permission: Permission;
    /** Of the comment or review that holds it. */
    commentId: number;
    pushedSince?: boolean;
    /** Its comment was edited, which anyone with write access can do. */
    edited?: boolean;
}
export interface LinkedIssue extends NumberedIssue {
    /** Looked up only where the dependency gate is on. */
    openBlockers?: IssueName[];
}
/** What a reference such as `#12` turned out to be. It is `unchecked` where GitHub would not say. */
export type LinkedThing = {
    target: 'issue';
    issue: NumberedIssue;
    assignees: string[];
} | {
    target: 'pull-request' | 'elsewhere' | 'nothing' | 'unchecked';
};
export type IssueLink = LinkedThing & {
    name: string;
    closes: boolean;
};
/** Lines that the tested commit and the head share, by where they start in each. */
export interface LineRange {
    tested: number;
    head: number;
    length: number;
}
/** What is known about a pull request besides its text and diff. Each entry point supplies what it has access to. */
export interface PullRequestFacts {
    checks?: CheckRun[];
    reports?: CiReport[];
    /** The same reports from the base branch. */
    baseline?: CiReport[];
    /** The folder that the reports' absolute paths are under. */
    workspace?: string;
    /** For each file whose lines the reports number differently from the head. */
    testedLines?: Map<string, LineRange[]>;
    reviewers?: ReviewerVerdict[];
    /** Those with write access whose latest review approves. */
    approvers?: string[];
    waivers?: WaiverRequest[];
    /** The text of the repository's own pull request templates, from the base branch. Absent where they were not read. */
    templates?: string[];
    /** The issues that it closes. */
    linkedIssues?: LinkedIssue[];
    /** The references of its text, as GitHub resolved them. Absent where it was not asked. */
    issueLinks?: IssueLink[];
    /** Asked for only where a rule is for outsiders. */
    authorPermission?: Permission;
    /** Asked for only where a rule needs them. `isWhole` is false where GitHub listed a part of them, or none. */
    commits?: {
        listed: Commit[];
        isWhole: boolean;
    };
    /** The closest first. */
    rivals?: Rival[];
    /** From the shell checks, other reviewers and the check of a changed config. */
    findings?: Finding[];
    /** Present only where the tests were run with and without the change. */
    proof?: Proof;
    /** It was read from GitHub, so a fact that a rule needs and lacks was refused. */
    fromGitHub?: boolean;
    /** Its checks and reviews were not read. */
    withoutCi?: boolean;
    /** It was read from git, which keeps no checks, reports or reviews, and not always the description. */
    fromHistory?: {
        hasDescription: boolean;
    };
    /** The requirements' own commands that were run. */
    commands?: CommandResult[];
}
