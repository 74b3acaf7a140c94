import { type JsonObject, numberOr, objectOr, stringOr, toActor, toComment } from '../model/api-shapes.js';
import { ISSUE_EVENTS, type IssueEvent, isReviewEvent } from '../model/issue-event.js';

function toThread({ id, in_reply_to_id, path, line, original_line }: JsonObject): IssueEvent['thread'] {
  return { id: numberOr(in_reply_to_id ?? id) ?? 0, path: stringOr(path), line: numberOr(line ?? original_line) };
}

export function toIssueEvent(eventName: string, payload: unknown): IssueEvent | undefined {
  const json = objectOr(payload);
  const name = ISSUE_EVENTS.find((known) => known === eventName);
  const inReview = isReviewEvent(eventName);
  const issue = objectOr(inReview ? json.pull_request : json.issue);
  const number = numberOr(issue.number);
  if (!name || number === undefined) return undefined;
  const written = json.comment ?? json.review;
  const comment = written ? toComment(written) : undefined;
  return {
    name,
    action: json.action === 'submitted' ? 'created' : (stringOr(json.action) ?? ''),
    number,
    isPullRequest: inReview || Boolean(issue.pull_request),
    sender: json.sender ? toActor(json.sender) : (comment?.author ?? toActor(issue.user)),
    label: stringOr(objectOr(json.label).name),
    comment,
    thread: name === 'pull_request_review_comment' ? toThread(objectOr(json.comment)) : undefined,
  };
}
