import { randomUUID } from 'node:crypto';
import { toAnnotations } from '../../github/annotations.js';
import { type CheckRunContent, publishCheckRun } from '../../github/check-runs.js';
import { keepStickyComment, ownComments } from '../../github/comments.js';
import { isForbidden } from '../../github/errors.js';
import { MAX_BODY_CHARS, MAX_CHECK_SUMMARY_BYTES } from '../../github/limits.js';
import type { Repository } from '../../github/repository.js';
import { writeMarker } from '../../text/marker.js';
import { renderPullRequestReport } from '../render/summary.js';
import { verdictTitle } from '../render/verdict.js';
import { HISTORY_MARKER, ownCheckRun } from './history.js';
import type { LoadedPullRequest } from './load.js';
import type { Weighed } from './weigh.js';

const COMMENT_MARKER = 'pull-request';
/** Twenty requests. A thousand more would not be read, and would eat into the hour's rate limit. */
const MAX_ANNOTATIONS = 1000;

export interface PublishOptions {
  checkName: string;
  sha: string;
  conclusion: CheckRunContent['conclusion'];
  comment: boolean;
  /** The workflow run, by which a later `/waive` finds the job to run again. */
  runId?: string;
}

/** Whether each write was allowed. A fork's token allows neither, and that is no error. */
export interface Published {
  checkRun: boolean;
  comment: boolean;
}

async function allowed(write: Promise<void>): Promise<boolean> {
  try {
    await write;
    return true;
  } catch (error) {
    if (isForbidden(error)) return false;
    throw error;
  }
}

async function keepComment(
  repo: Repository,
  { pullRequest, comments }: LoadedPullRequest,
  { result }: Weighed,
): Promise<void> {
  const marker = writeMarker(COMMENT_MARKER, { v: 1 });
  await keepStickyComment(repo, {
    number: pullRequest.number,
    marker: COMMENT_MARKER,
    body: `${marker}\n${renderPullRequestReport(result, MAX_BODY_CHARS - marker.length - 1)}`,
    existing: await ownComments(repo, comments, COMMENT_MARKER),
  });
}

export function runIdOf(externalId: string | undefined): number | undefined {
  return Number(/^proofgate:(\d+):/.exec(externalId ?? '')?.[1]) || undefined;
}

export async function publishPullRequest(
  repo: Repository,
  loaded: LoadedPullRequest,
  weighed: Weighed,
  options: PublishOptions,
): Promise<Published> {
  const { result, history } = weighed;
  const { checkName, sha, conclusion, runId = '' } = options;
  const content: CheckRunContent = {
    name: checkName,
    sha,
    externalId: `proofgate:${runId}:${randomUUID()}`,
    conclusion,
    title: verdictTitle(result),
    summary: renderPullRequestReport(result, MAX_CHECK_SUMMARY_BYTES),
    text: `${writeMarker(HISTORY_MARKER, history)}\nThe next push is compared with this run.`,
    annotations: toAnnotations(result.findings).slice(0, MAX_ANNOTATIONS),
  };
  const last = sha === loaded.pullRequest.headSha ? ownCheckRun(loaded.checkRuns, checkName) : undefined;
  const [checkRun, comment] = await Promise.all([
    allowed(publishCheckRun(repo, content, last)),
    options.comment && allowed(keepComment(repo, loaded, weighed)),
  ]);
  return { checkRun, comment };
}
