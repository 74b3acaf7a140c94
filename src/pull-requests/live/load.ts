import type { LoadedConfig } from '../../config/schema.js';
import { listCheckRuns, type StoredCheckRun } from '../../github/check-runs.js';
import { listComments } from '../../github/comments.js';
import { loadConfig } from '../../github/config.js';
import { isForbidden } from '../../github/errors.js';
import { getIssue } from '../../github/issues.js';
import { getPullRequest, type LivePullRequest, listReviews, type Review } from '../../github/pull-requests.js';
import { fullName, type Repository } from '../../github/repository.js';
import { parseDocument } from '../../markdown/document.js';
import { closingReferences, isInRepository } from '../../markdown/references.js';
import type { Comment, NumberedIssue } from '../../model/issue.js';

export interface PullRequestTarget {
  number: number;
  /** What the event says. With these, the first requests need not wait for the pull request itself. */
  headSha?: string;
  baseRef?: string;
  /** The head before this push. */
  previousSha?: string;
  configPath?: string;
  /** In place of the base branch's config. */
  settings?: LoadedConfig;
}

export interface LoadedPullRequest {
  pullRequest: LivePullRequest;
  settings: LoadedConfig;
  /** `undefined` where the token may not read them. */
  checkRuns: StoredCheckRun[] | undefined;
  previousCheckRuns: StoredCheckRun[] | undefined;
  comments: Comment[];
  reviews: Review[];
  linkedIssues: NumberedIssue[];
}

const MAX_LINKED_ISSUES = 5;

/** For what a workflow's `permissions:` may leave out without making the gate wrong. */
async function ifPermitted<T>(request: Promise<T>): Promise<T | undefined> {
  try {
    return await request;
  } catch (error) {
    if (isForbidden(error)) return undefined;
    throw error;
  }
}

async function loadLinkedIssues(repo: Repository, { body }: LivePullRequest): Promise<NumberedIssue[]> {
  const references = closingReferences(parseDocument(body)).filter((reference) =>
    isInRepository(reference, fullName(repo)),
  );
  const numbers = [...new Set(references.map(({ number }) => number))].slice(0, MAX_LINKED_ISSUES);
  const issues = await Promise.all(numbers.map((number) => ifPermitted(getIssue(repo, number))));
  return issues.filter((issue) => issue !== undefined);
}

/** Starts from what the event says, and asks again only if the live pull request says otherwise. */
async function eagerly<T>(
  guess: string | undefined,
  truth: Promise<string>,
  load: (key: string) => Promise<T>,
): Promise<T> {
  const [early, key] = await Promise.all([
    guess === undefined ? undefined : load(guess).then((value) => ({ value })),
    truth,
  ]);
  return early && key === guess ? early.value : load(key);
}

/** Everything that the gate reads from GitHub, in two round trips. The event's own text may be stale, so none is used. */
export async function loadPullRequest(repo: Repository, target: PullRequestTarget): Promise<LoadedPullRequest> {
  const { number, previousSha, configPath } = target;
  const live = getPullRequest(repo, number);
  const [pullRequest, settings, checkRuns, previousCheckRuns, comments, reviews, linkedIssues] = await Promise.all([
    live,
    target.settings ??
      eagerly(
        target.baseRef,
        live.then(({ baseRef }) => baseRef),
        (ref) => loadConfig(repo, { path: configPath, ref }),
      ),
    eagerly(
      target.headSha,
      live.then(({ headSha }) => headSha),
      (sha) => ifPermitted(listCheckRuns(repo, sha)),
    ),
    // After a force push the old commit may be gone, which costs only the history of the findings.
    previousSha ? listCheckRuns(repo, previousSha).catch(() => undefined) : undefined,
    listComments(repo, number),
    listReviews(repo, number),
    live.then((loaded) => loadLinkedIssues(repo, loaded)),
  ]);
  return { pullRequest, settings, checkRuns, previousCheckRuns, comments, reviews, linkedIssues };
}
