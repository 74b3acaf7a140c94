import { type IssueEvent, isReviewEvent, WRITING_ACTIONS } from '../model/issue-event.js';

const OTHER_ACTIONS = ['closed', 'labeled', 'unlabeled', 'typed', 'untyped'];
const MAY_HOLD_COMMAND = /^ {0,3}\//m;
const MAY_HOLD_REPORT = /\/report.?issue/i;

/** A first filter that needs no request. Only a new comment counts, so editing or deleting one never runs it again. */
export function isWorthHandling({ name, action, isPullRequest, comment }: IssueEvent): boolean {
  if (name === 'issues') return !isPullRequest && [...WRITING_ACTIONS, ...OTHER_ACTIONS].includes(action);
  if (action !== 'created' || !comment || comment.body.startsWith('<!-- proofgate:')) return false;
  if (!isPullRequest || MAY_HOLD_REPORT.test(comment.body)) return true;
  return !isReviewEvent(name) && MAY_HOLD_COMMAND.test(comment.body);
}
