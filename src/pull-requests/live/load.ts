import type { LoadedConfig } from '../../config/schema.js';
import type { StoredCheckRun } from '../../github/checks.js';
import { listComments } from '../../github/comments.js';
import { loadConfig } from '../../github/config.js';
import { ifPermitted, unlessGone } from '../../github/errors.js';
import {
  getPullRequest,
  type LivePullRequest,
  listRecentPullRequests,
  listReviews,
  type Review,
} from '../../github/pull-requests.js';
import type { Repository } from '../../github/repository.js';
import type { Comment } from '../../model/issue.js';
import type { PullRequestTemplateCache } from '../templates/cache.js';
import { fetchPullRequestTemplates } from '../templates/from-github.js';
import { readCheckRuns } from './check-runs.js';
import { type CommitChecks, loadChecks } from './checks.js';
import { type Gate, ownCheckRun, readStamp } from './gate.js';

export interface PullRequestTarget {
  number: number;
  /** What the event says. With these, the first requests need not wait for the pull request itself. */
  headSha?: string;
  baseRef?: string;
  /** The head before this push. */
  previousSha?: string;
  /** The event counts no comments. They are then read only if the live pull request has some. */
  uncommented?: boolean;
  /** A merge queue's commit, which takes the verdict in place of the head. */
  groupSha?: string;
  /** The verdict goes on `headSha` even if a push has overtaken it. */
  pinned?: boolean;
  editedReviews?: number[];
  configPath?: string;
  /** In place of the base branch's config. */
  settings?: LoadedConfig;
  /** Where one process judges many pull requests. */
  templateCache?: PullRequestTemplateCache;
}

export interface LoadedPullRequest {
  pullRequest: LivePullRequest;
  settings: LoadedConfig;
  /** Of the commit that takes the verdict. */
  ci: CommitChecks;
  /** In a merge queue, those of the pull request's own head. */
  headCi?: CommitChecks;
  previousCheckRuns: StoredCheckRun[] | undefined;
  comments: Comment[];
  reviews: Review[];
  templates: string[] | undefined;
}

export interface LoadedAtCommit extends LoadedPullRequest {
  /** A push has followed, and this is the pull request as it was at the commit. */
  isOvertaken?: boolean;
}

export interface CommitTarget extends Omit<PullRequestTarget, 'number'> {
  numbers: [number, ...number[]];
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
  const { number, headSha, previousSha, groupSha, configPath } = target;
  const live = getPullRequest(repo, number);
  const checksOfHead = (): Promise<CommitChecks> =>
    eagerly(
      headSha,
      live.then((loaded) => (target.pinned && headSha) || loaded.headSha),
      (sha) => loadChecks(repo, sha),
    );
  const [pullRequest, settings, ci, headCi, previousCheckRuns, comments, reviews, templates] = await Promise.all([
    live,
    target.settings ??
      eagerly(
        target.baseRef,
        live.then(({ baseRef }) => baseRef),
        (ref) => loadConfig(repo, { path: configPath, ref }),
      ),
    groupSha ? loadChecks(repo, groupSha) : checksOfHead(),
    groupSha ? checksOfHead() : undefined,
    // After a force push the old commit may be gone, which costs only the history of the findings.
    previousSha ? readCheckRuns(repo, previousSha).catch(() => undefined) : undefined,
    target.uncommented
      ? live.then(({ commentCount }) => (commentCount === 0 ? [] : listComments(repo, number)))
      : listComments(repo, number),
    listReviews(repo, number).then((all) =>
      all.map((review) => ({ ...review, edited: target.editedReviews?.includes(review.id) })),
    ),
    target.templateCache?.of(repo) ?? fetchPullRequestTemplates(repo),
  ]);
  return { pullRequest, settings, ci, headCi, previousCheckRuns, comments, reviews, templates };
}

export function hasAsHead({ pullRequest }: LoadedPullRequest, sha: string): boolean {
  return pullRequest.isOpen && pullRequest.headSha === sha;
}

/** The first pull request, then the other open ones with the same head. */
export async function loadCommit(
  repo: Repository,
  { numbers: [number, ...named], ...target }: CommitTarget,
  gate: Gate,
): Promise<[LoadedAtCommit, ...LoadedAtCommit[]]> {
  const [first, recent = []] = await Promise.all([
    loadPullRequest(repo, { ...target, number }),
    target.groupSha ? [] : ifPermitted(listRecentPullRequests(repo)),
  ]);
  if (target.groupSha) return [first];
  const { sha, runs } = first.ci;
  const listed = recent.filter(({ headSha }) => headSha === sha).map((each) => each.number);
  // The last check run knows of those that are too old for the listing.
  const others = new Set([...named, ...listed, ...readStamp(ownCheckRun(runs, gate)).pulls]);
  others.delete(number);
  const load = (other: number) => unlessGone(loadPullRequest(repo, { ...target, number: other, baseRef: undefined }));
  const loaded = await Promise.all([...others].map(load));
  return [first, ...loaded.filter((each) => each !== undefined).filter((each) => hasAsHead(each, sha))];
}
