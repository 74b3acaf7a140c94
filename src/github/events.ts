import { numberOr, objectOr, stringOr, toActor, toComment } from '../model/api-shapes.js';
import type { IssueEvent } from '../model/issue-event.js';

export function toIssueEvent(name: string, payload: unknown): IssueEvent | undefined {
  const json = objectOr(payload);
  const issue = objectOr(json.issue);
  const number = numberOr(issue.number);
  if ((name !== 'issues' && name !== 'issue_comment') || number === undefined) return undefined;
  const comment = json.comment ? toComment(json.comment) : undefined;
  return {
    name,
    action: stringOr(json.action) ?? '',
    number,
    isPullRequest: Boolean(issue.pull_request),
    sender: json.sender ? toActor(json.sender) : (comment?.author ?? toActor(issue.user)),
    label: stringOr(objectOr(json.label).name),
    comment,
  };
}
