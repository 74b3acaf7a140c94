import type { LoadedConfig } from '../../config/schema.js';
import { type Issue } from '../../model/issue.js';
import type { IssueResult } from '../../model/issue-result.js';
import type { IssueTemplate, Recurs } from '../../model/issue-template.js';
import type { Research } from '../../model/research.js';
import { type Ruling } from './maintainer-labels.js';
export interface JudgeIssueOptions {
    /** The labels that Proofgate set itself. They declare nothing and earn nothing. */
    ownLabels?: string[];
    research?: Research;
    /** The repository's issue forms and templates. */
    templates?: readonly IssueTemplate[];
    /** The lines that many of the repository's issues have. */
    recurs?: Recurs;
    /** A state that a person chose, with one of Proofgate's labels. */
    ruling?: Ruling;
    /** A person has taken the `needs-info` label off. */
    asksNothing?: boolean;
}
/**
 * @example
 * judgeIssue({ title: 'App crashes', body: '', labels: [] }, DEFAULTS).state // 'needs-info'
 */
export declare function judgeIssue(issue: Issue, settings: LoadedConfig, options?: JudgeIssueOptions): IssueResult;
