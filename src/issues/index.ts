export type { Trigger } from './live/decide.js';
export { handleIssueChange, handleReply } from './live/events.js';
export { gateIssue } from './live/gate.js';
export { judgeThread } from './live/judge-live.js';
export { type IssueContext, loadThread, type Thread } from './live/thread.js';
export { judgeIssue } from './rules/judge.js';
export { reviewCriterion } from './rules/rubric/criterion-review.js';
