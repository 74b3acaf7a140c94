import type { Actor, Comment } from './issue.js';
/** What the gates need of an `issues` or `issue_comment` event. It is plain JSON, so a queue can hold it. */
export interface IssueEvent {
    name: 'issues' | 'issue_comment';
    action: string;
    number: number;
    isPullRequest: boolean;
    sender: Actor;
    /** The label that was added or removed. */
    label?: string;
    comment?: Comment;
}
/** The `issues` actions after which there is new text to judge. */
export declare const WRITING_ACTIONS: string[];
