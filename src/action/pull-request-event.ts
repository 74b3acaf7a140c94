import { CI_EVENTS, toCommitEvent } from '../github/commit-events.js';
import { findPullRequestsByHead } from '../github/pull-requests.js';
import { objectOr, stringOr } from '../model/api-shapes.js';
import { InputError } from '../model/errors.js';
import type { CommitTarget } from '../pull-requests/live/judge-commit.js';
import type { Run } from './runner.js';

export const PULL_REQUEST_EVENTS = [
  'pull_request',
  'pull_request_target',
  'pull_request_review',
  'pull_request_review_comment',
  'merge_group',
  ...CI_EVENTS,
];

/** A workflow that listens to all workflows hears of its own runs too. */
export function isEchoOfGate({ payload, gate }: Run): boolean {
  const name = stringOr(objectOr(payload.workflow_run).name);
  return name !== undefined && name === gate.job?.workflowName;
}

/** What to judge; `undefined` where CI reports on a commit that heads no open pull request. */
export async function findSubject({ eventName, payload, repo, inputs }: Run): Promise<CommitTarget | undefined> {
  const { sha, numbers, baseRef, previousSha, inQueue, editedReviews } = toCommitEvent(eventName, payload);
  const isOfCi = CI_EVENTS.includes(eventName);
  const [first, ...others] = isOfCi && sha && numbers.length === 0 ? await findPullRequestsByHead(repo, sha) : numbers;
  if (first === undefined) {
    if (isOfCi) return undefined;
    throw new InputError(`The ${eventName} event names no pull request.`);
  }
  const target: CommitTarget = { numbers: [first, ...others], baseRef, editedReviews, configPath: inputs.config };
  if (inQueue) return { ...target, groupSha: sha };
  return {
    ...target,
    headSha: sha,
    previousSha,
    // A push needs an extra request for the last findings, so one is saved here.
    uncommented: previousSha !== undefined && objectOr(payload.pull_request).comments === 0,
    // If someone pushes while the gate runs, the result goes on the older commit, because the evidence came from it.
    pinned: inputs.prove || inputs.reports.length + inputs.findings.length > 0,
  };
}
