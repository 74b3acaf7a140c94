import type { LoadedConfig } from '../../config/schema.js';
import { type Issue } from '../../model/issue.js';
import type { IssueResult } from '../../model/issue-result.js';
import type { Research } from '../../model/research.js';
export interface JudgeIssueOptions {
    /** The labels that Proofgate set itself. They declare nothing and earn nothing. */
    ownLabels?: string[];
    research?: Research;
}
/**
 * @example
 * judgeIssue({ title: 'App crashes', body: '', labels: [] }, DEFAULTS).state // 'needs-info'
 */
export declare function judgeIssue(issue: Issue, settings: LoadedConfig, options?: JudgeIssueOptions): IssueResult;
