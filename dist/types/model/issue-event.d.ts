import type { Actor, Comment } from './issue.js';
export declare const ISSUE_EVENTS: readonly ["issues", "issue_comment", "pull_request_review", "pull_request_review_comment"];
export declare const isReviewEvent: (name: string) => boolean;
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
    thread?: {
        id: number;
        path?: string;
        line?: number;
    };
}
/** The `issues` actions after which there is new text to judge. */
export declare const WRITING_ACTIONS: string[];
