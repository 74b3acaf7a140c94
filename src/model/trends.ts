import type { Issue } from './issue.js';
import type { IssueResult, IssueState } from './issue-result.js';

/** What the trends page needs of one scored issue. Dates are ISO 8601. */
export interface TrendIssue {
  number?: number;
  title: string;
  url?: string;
  open: boolean;
  createdAt?: string;
  score: number;
  state: IssueState;
  archetype: string;
  question: boolean;
  /** The ids of the criteria that earned no points. */
  missed: string[];
  /** Each change of score, oldest first, if they were stored. */
  history?: { score: number; at: string }[];
}

export interface RecurringFailure {
  title: string;
  count: number;
  lastSeenAt?: string;
  /** Of its issue, once it is filed. */
  number?: number;
  url?: string;
}

export interface Trends {
  /** `owner/repo`, or a file's name. */
  subject: string;
  url?: string;
  generatedAt?: string;
  issues: TrendIssue[];
  failures: RecurringFailure[];
}

export function toTrendIssue(issue: Issue, result: IssueResult): TrendIssue {
  return {
    number: issue.number,
    title: issue.title,
    url: issue.url,
    open: issue.state !== 'closed',
    createdAt: issue.createdAt,
    score: result.score,
    state: result.state,
    archetype: result.archetype.name,
    question: result.question,
    missed: result.criteria.filter(({ points, max }) => points === 0 && max > 0).map(({ id }) => id),
  };
}
