import { type JsonObject, numberOr, objectOr, stringOr } from '../model/api-shapes.js';

/** What an event says about a commit that may need a verdict. */
export interface CommitEvent {
  sha?: string;
  /** The pull requests that it names. An event of CI names none for a fork's commit. */
  numbers: number[];
  baseRef?: string;
  /** The head before this push. */
  previousSha?: string;
  /** The commit is a merge queue's. */
  inQueue?: boolean;
  /** The reviews whose text was edited. Only an event tells of that. */
  editedReviews?: number[];
}

/** The events by which CI reports on a commit. */
export const CI_EVENTS = ['workflow_run', 'check_run', 'check_suite', 'status'];

const objectsIn = (list: unknown): JsonObject[] => (Array.isArray(list) ? list.map(objectOr) : []);

/** No field names a merge group's pull request. Its branch is `gh-readonly-queue/<base>/pr-<n>-<sha>`. */
function fromQueueBranch(branch: unknown, sha: string | undefined): CommitEvent | undefined {
  const [, baseRef, number] = /^(?:refs\/heads\/)?gh-readonly-queue\/(.+)\/pr-(\d+)-\w+$/.exec(String(branch)) ?? [];
  return number ? { sha, numbers: [Number(number)], baseRef, inQueue: true } : undefined;
}

function fromCi(subject: JsonObject, repositoryId: unknown): CommitEvent {
  const sha = stringOr(subject.head_sha);
  // The list may also hold pull requests of other repositories, made from this one's branches.
  const listed = objectsIn(subject.pull_requests).filter(
    ({ base }) => (objectOr(objectOr(base).repo).id ?? repositoryId) === repositoryId,
  );
  const numbers = listed.flatMap(({ number }) => numberOr(number) ?? []);
  // A fork can give its branch any name, so the name counts only where GitHub says that the run is a queue's.
  const queued = subject.event === 'merge_group' ? fromQueueBranch(subject.head_branch, sha) : undefined;
  return queued ?? { sha, numbers, baseRef: stringOr(objectOr(listed[0]?.base).ref) };
}

export function toCommitEvent(name: string, payload: JsonObject): CommitEvent {
  if (name === 'status') return { sha: stringOr(payload.sha), numbers: [] };
  if (CI_EVENTS.includes(name)) return fromCi(objectOr(payload[name]), objectOr(payload.repository).id);
  if (name === 'merge_group') {
    const group = objectOr(payload.merge_group);
    return fromQueueBranch(group.head_ref, stringOr(group.head_sha)) ?? { numbers: [] };
  }
  const pullRequest = objectOr(payload.pull_request);
  const number = numberOr(pullRequest.number ?? payload.number);
  const editedReview = objectOr(payload.changes).body ? numberOr(objectOr(payload.review).id) : undefined;
  return {
    sha: stringOr(objectOr(pullRequest.head).sha),
    numbers: number === undefined ? [] : [number],
    baseRef: stringOr(objectOr(pullRequest.base).ref),
    previousSha: stringOr(payload.before),
    editedReviews: editedReview === undefined ? undefined : [editedReview],
  };
}
