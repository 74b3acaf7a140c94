import { findPullRequestByHead } from '../github/pull-requests.js';
import { numberOr, objectOr, stringOr } from '../model/api-shapes.js';
import { InputError } from '../model/errors.js';
import type { PullRequestTarget } from '../pull-requests/live/load.js';
import type { Run } from './runner.js';

export const PULL_REQUEST_EVENTS = [
  'pull_request',
  'pull_request_target',
  'pull_request_review',
  'pull_request_review_comment',
  'workflow_run',
  'merge_group',
];

export interface Subject extends PullRequestTarget {
  /** A merge queue's commit, which takes the conclusion in place of the pull request's head. */
  groupSha?: string;
}

/** The event has no field for the pull request. Its branch is `gh-readonly-queue/<base>/pr-<n>-<sha>`. */
function fromMergeGroup(ref: string | undefined, groupSha: string | undefined): Subject {
  const [, baseRef, number] = /gh-readonly-queue\/(.+)\/pr-(\d+)-\w+$/.exec(ref ?? '') ?? [];
  if (!number || !groupSha) throw new InputError(`Cannot tell which pull request the merge group ${ref} is for.`);
  return { number: Number(number), baseRef, groupSha };
}

async function fromWorkflowRun({ payload, repo }: Run): Promise<Subject | undefined> {
  const workflowRun = objectOr(payload.workflow_run);
  const headSha = stringOr(workflowRun.head_sha);
  if (workflowRun.event === 'merge_group') return fromMergeGroup(stringOr(workflowRun.head_branch), headSha);
  // The list may also hold pull requests of other repositories, made from this one's branches.
  const listed = (Array.isArray(workflowRun.pull_requests) ? workflowRun.pull_requests.map(objectOr) : []).find(
    ({ base }) => objectOr(objectOr(base).repo).id === objectOr(payload.repository).id,
  );
  const number = numberOr(listed?.number) ?? (headSha ? await findPullRequestByHead(repo, headSha) : undefined);
  return number === undefined ? undefined : { number, headSha };
}

export async function findPullRequest(run: Run): Promise<Subject | undefined> {
  const { eventName, payload } = run;
  if (eventName === 'workflow_run') return fromWorkflowRun(run);
  const group = objectOr(payload.merge_group);
  if (eventName === 'merge_group') return fromMergeGroup(stringOr(group.head_ref), stringOr(group.head_sha));
  const pullRequest = objectOr(payload.pull_request);
  const number = numberOr(pullRequest.number ?? payload.number);
  if (number === undefined) throw new InputError(`The ${eventName} event names no pull request.`);
  return {
    number,
    headSha: stringOr(objectOr(pullRequest.head).sha),
    baseRef: stringOr(objectOr(pullRequest.base).ref),
    previousSha: stringOr(payload.before),
  };
}
