export { handleIssueChange, handleReply } from './live/events.js';
export { gateIssue, type Trigger } from './live/gate.js';
export { labelOwnership } from './live/labels.js';
export { type IssueContext, loadThread, type Thread } from './live/thread.js';
export { judgeIssue } from './rules/judge.js';
export { reviewCriterion } from './rules/rubric/criterion-review.js';
