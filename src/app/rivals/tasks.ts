import { type JsonObject, numberOr, objectOr } from '../../model/api-shapes.js';
import { type IssueChange, toIssueChange } from '../../pull-requests/linked-pull-requests.js';

export interface IndexPullsTask {
  kind: 'index-pulls';
  /** Step 0 lists the open pull requests. Each step reads the files of some. */
  step: number;
}

export type PullIndexTask =
  IndexPullsTask | { kind: 'forget-pull'; number: number } | ({ kind: 'linked-issue' } & IssueChange);

/** What a webhook means for pull requests other than its own. */
export function pullIndexTasks(name: string, payload: JsonObject): PullIndexTask[] {
  const change = toIssueChange(name, payload);
  if (change) return [{ kind: 'linked-issue', ...change }];
  const number = numberOr(objectOr(payload.pull_request).number);
  const isClosed = name === 'pull_request' && payload.action === 'closed';
  return isClosed && number !== undefined ? [{ kind: 'forget-pull', number }] : [];
}
