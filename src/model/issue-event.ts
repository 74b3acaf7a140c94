import type { Actor, Comment } from './issue.js';

const REVIEW_EVENTS = ['pull_request_review', 'pull_request_review_comment'] as const;
export const ISSUE_EVENTS = ['issues', 'issue_comment', ...REVIEW_EVENTS] as const;

export const isReviewEvent = (name: string): boolean => REVIEW_EVENTS.some((known) => known === name);

/** What the gates need of an event on an issue, a comment or a review. It is plain JSON, so a queue can hold it. */
export interface IssueEvent {
  name: (typeof ISSUE_EVENTS)[number];
  action: string;
  number: number;
  isPullRequest: boolean;
  sender: Actor;
  /** The label that was added or removed. */
  label?: string;
  /** A submitted review counts as a created comment. */
  comment?: Comment;
  /** Where a review comment stands. `id` is that of its thread's first comment. */
  thread?: { id: number; path?: string; line?: number };
}

/** The `issues` actions after which there is new text to judge. */
export const WRITING_ACTIONS = ['opened', 'edited', 'reopened'];
