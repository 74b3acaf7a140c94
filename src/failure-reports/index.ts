export { withResearch } from './filing/file-report.js';
export { type AuthoredIssue, createIssue, findIssues, isTrusted } from './filing/report-issues.js';
export { tallyIn } from './render/issue.js';
export * as replies from './render/replies.js';
export { labelOf } from './rules/draft.js';
export { findReportCommand } from './rules/report-command.js';
export { readReportRequest } from './rules/report-request.js';
export { adviceOn, writeUp } from './written/write-up.js';
