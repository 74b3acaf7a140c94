import type { Issue } from '../model/issue.js';
import type { IssueResult } from '../model/issue-result.js';
import type { PullRequest } from '../model/pull-request.js';
import type { PullRequestFacts } from '../model/pull-request-facts.js';
import type { PullRequestResult } from '../model/pull-request-result.js';
import type { RecurringFailure, TrendIssue } from '../model/trends.js';
import type { LabelAudit } from './labels.js';

/** `commit` and `facts` come with a change that was read from a clone. */
interface PullRequestItem {
  pullRequest: PullRequest;
  commit?: string;
  facts?: PullRequestFacts;
}

export type BacklogItem = { issue: Issue } | PullRequestItem;

export interface BadRow {
  line: number;
  error: string;
}

export type JudgedItem = { issue: Issue; result: IssueResult } | (PullRequestItem & { result: PullRequestResult });

/** What an audit keeps of its results: enough for the summary and the trends page, and no bodies. */
export interface AuditSummary {
  issues: TrendIssue[];
  duplicates: { number?: number; title: string; of: number; score: number }[];
  labels?: LabelAudit;
  failures: RecurringFailure[];
  pullRequests: AuditedPullRequest[];
}

export interface AuditedPullRequest {
  number?: number;
  commit?: string;
  title: string;
  /** The descriptions of its CRITICAL findings. With any, it is rejected. */
  reasons: string[];
  /** Of its findings of WARNING or above. */
  rules: string[];
  /** Git did not keep its description. */
  lacksDescription: boolean;
  /** Its archetype was only inferred. */
  isUndeclared: boolean;
}
