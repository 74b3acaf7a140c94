import type { Issue } from '../model/issue.js';
import type { IssueResult } from '../model/issue-result.js';
import type { PullRequest } from '../model/pull-request.js';
import type { PullRequestResult } from '../model/pull-request-result.js';
import type { RecurringFailure, TrendIssue } from '../model/trends.js';

export type BacklogItem = { issue: Issue } | { pullRequest: PullRequest };

export interface BadRow {
  line: number;
  error: string;
}

export type JudgedItem =
  { issue: Issue; result: IssueResult } | { pullRequest: PullRequest; result: PullRequestResult };

/** What an audit keeps of its results: enough for the summary and the trends page, and no bodies. */
export interface AuditSummary {
  issues: TrendIssue[];
  duplicates: { number?: number; title: string; of: number; score: number }[];
  failures: RecurringFailure[];
  pullRequests: { number?: number; title: string; rejected: boolean; rules: string[] }[];
}
