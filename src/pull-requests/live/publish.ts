import { toAnnotations } from '../../github/annotations.js';
import { type CheckRunContent, publishCheckRun } from '../../github/check-runs.js';
import { keepStickyComment, ownComments } from '../../github/comments.js';
import { wasPermitted } from '../../github/errors.js';
import { MAX_BODY_CHARS, MAX_CHECK_SUMMARY_BYTES } from '../../github/limits.js';
import type { Repository } from '../../github/repository.js';
import { writeMarker } from '../../text/marker.js';
import { renderPullRequestReport } from '../render/summary.js';
import { verdictTitle } from '../render/verdict.js';
import { type Gate, HISTORY_MARKER, newExternalId, ownCheckRun, writeStamp } from './gate.js';
import type { Judged, JudgedCommit } from './judge-commit.js';

const COMMENT_MARKER = 'pull-request';
/** Posting this many annotations takes twenty requests. More would go unread and use up the rate limit. */
const MAX_ANNOTATIONS = 1000;

export interface PublishOptions {
  gate: Gate;
  conclusion: CheckRunContent['conclusion'];
  comment: boolean;
}

/** Whether each write was allowed. A fork's token allows neither, and that is no error. */
export interface Published {
  checkRun: boolean;
  comment: boolean;
}

async function keepComment(repo: Repository, { pullRequest, comments, result }: Judged): Promise<void> {
  const marker = writeMarker(COMMENT_MARKER, { v: 1 });
  await keepStickyComment(repo, {
    number: pullRequest.number,
    marker: COMMENT_MARKER,
    body: `${marker}\n${renderPullRequestReport(result, MAX_BODY_CHARS - marker.length - 1)}`,
    existing: await ownComments(repo, comments, COMMENT_MARKER),
  });
}

export async function publishVerdict(
  repo: Repository,
  commit: JudgedCommit,
  { gate, conclusion, comment }: PublishOptions,
): Promise<Published> {
  const { result, history } = commit.worst;
  const content: CheckRunContent = {
    name: gate.checkName,
    sha: commit.worst.ci.sha,
    externalId: newExternalId(gate),
    conclusion,
    title: verdictTitle(result),
    summary: renderPullRequestReport(result, MAX_CHECK_SUMMARY_BYTES),
    text: `${writeMarker(HISTORY_MARKER, history)}\n${writeStamp(commit.stamp)}\nThe next push is compared with this run.`,
    annotations: toAnnotations(result.findings).slice(0, MAX_ANNOTATIONS),
  };
  const [checkRun, commented] = await Promise.all([
    wasPermitted(publishCheckRun(repo, content, ownCheckRun(commit.worst.ci.runs, gate))),
    comment && wasPermitted(Promise.all(commit.all.map((judged) => keepComment(repo, judged)))),
  ]);
  return { checkRun, comment: commented };
}
