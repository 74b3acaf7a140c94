import type { Comment, NumberedIssue } from '../model/issue.js';
/** What planning reads of a live issue. */
export interface PlannedThread {
    issue: NumberedIssue;
    comments: Comment[];
    memory?: {
        wasBlocked: boolean;
    };
}
