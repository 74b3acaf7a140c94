import { isDeepStrictEqual } from 'node:util';
import { listComments } from '../../github/comments.js';
import {
  getPullRequestWithoutFiles,
  type LivePullRequest,
  listReviews,
  type Review,
} from '../../github/pull-requests.js';
import type { Repository } from '../../github/repository.js';
import type { Comment } from '../../model/issue.js';
import { callsForVerdict, progressOf } from '../rules/ci/progress.js';
import { evidenceChecks, loadChecks } from './checks.js';
import type { Gate } from './gate.js';
import type { JudgedCommit, JudgedPullRequest } from './judge-commit.js';
import type { Standing } from './standing.js';
import { isVerdictLabel } from './tell-people.js';
import { waiversIn } from './waivers.js';

function whatIsJudged({ title, body, labels, baseRef, isDraft }: LivePullRequest): unknown {
  return [title, body, labels.filter((name) => !isVerdictLabel(name)), baseRef, isDraft];
}

const waiving = (comments: Comment[]): unknown =>
  comments.filter((comment) => waiversIn(comment).length > 0).map(({ id, body }) => [id, body]);

const statesOf = (reviews: Review[]): unknown => reviews.map(({ id, state, body }) => [id, state, body]);

async function hasChanged(repo: Repository, { pullRequest, comments, reviews }: JudgedPullRequest): Promise<boolean> {
  const { number } = pullRequest;
  const live = await getPullRequestWithoutFiles(repo, number);
  // A newer commit has a status of its own.
  if (live.headSha !== pullRequest.headSha) return false;
  if (!isDeepStrictEqual(whatIsJudged(live), whatIsJudged(pullRequest))) return true;
  const isTouched = live.updatedAt !== pullRequest.updatedAt;
  const mayHaveWaivers = live.commentCount !== comments.length || comments.some((each) => waiversIn(each).length > 0);
  if (mayHaveWaivers && !isDeepStrictEqual(waiving(await listComments(repo, number)), waiving(comments))) return true;
  return isTouched && !isDeepStrictEqual(statesOf(await listReviews(repo, number)), statesOf(reviews));
}

/** Whether anything that could change this verdict has happened since its facts were read. */
export async function isOutdated(
  repo: Repository,
  commit: JudgedCommit,
  standing: Standing,
  gate: Gate,
): Promise<boolean> {
  const { ci, headCi, checks } = commit.worst;
  const [now, ...changes] = await Promise.all([
    loadChecks(repo, ci.sha).then((fresh) => evidenceChecks(repo, { ci: fresh, headCi }, gate)),
    ...commit.all.map((judged) => hasChanged(repo, judged)),
  ]);
  const awaited = standing.awaited.checks.map(({ key }) => key);
  return changes.includes(true) || callsForVerdict(progressOf(checks), progressOf(now), awaited);
}
