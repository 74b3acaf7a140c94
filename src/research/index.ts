export { relatedCodeInCheckout } from './checkout.js';
export { renderResearch } from './render.js';
export { fetchedResearch, researchIssue } from './research.js';
export { IssueIndex } from './rules/issue-index.js';
export { RecurringLines } from './rules/recurring-lines.js';
