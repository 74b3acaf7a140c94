import { toAnnotations } from '../../github/annotations.js';
import { type CheckRunContent, publishCheckRun } from '../../github/check-runs.js';
import { describeGitHubError, ifPermitted } from '../../github/errors.js';
import { MAX_CHECK_SUMMARY_BYTES } from '../../github/limits.js';
import type { Repository } from '../../github/repository.js';
import { createStatus, type StatusContent, type StoredStatus, showsAlready } from '../../github/statuses.js';
import { messageOf } from '../../model/errors.js';
import { plainLine } from '../../text/escape.js';
import { writeMarker } from '../../text/marker.js';
import { renderPullRequestReport } from '../render/summary.js';
import { statusLine, verdictTitle } from '../render/verdict.js';
import { renderWaitingReport, waitingTitle } from '../render/waiting.js';
import { progressOf } from '../rules/ci/progress.js';
import { type FindingHistory, trackFindings } from '../rules/history.js';
import type { CommitChecks } from './checks.js';
import {
  type CheckRunStamp,
  type Gate,
  HISTORY_MARKER,
  newExternalId,
  ownCheckRun,
  STATUS_CONTEXT,
  writeStamp,
} from './gate.js';
import type { JudgedCommit, JudgedPullRequest } from './judge-commit.js';
import type { Standing } from './standing.js';

/** Posting this many annotations takes twenty requests. More would go unread and use up the rate limit. */
const MAX_ANNOTATIONS = 1000;
/** Keeps the stamp well inside the check run's text. */
const MAX_PROGRESS_CHARS = 8000;

/** What a check run says, with or without a verdict. */
export type Notice = Pick<CheckRunContent, 'conclusion' | 'title' | 'summary'> &
  Partial<Pick<CheckRunContent, 'text' | 'annotations'>>;

export interface PublishOptions {
  gate: Gate;
  standing: Standing;
  /** Without one, the check run is in progress. */
  conclusion: CheckRunContent['conclusion'];
}

/** Gives the check run's address; `undefined` where the token may not write one, which is no error. */
export function publishNotice(
  repo: Repository,
  { sha, runs }: CommitChecks,
  gate: Gate,
  notice: Notice,
): Promise<string | undefined> {
  const last = ownCheckRun(runs, gate);
  const { text = last?.text ?? writeMarker(HISTORY_MARKER, { v: 1 }), annotations = [] } = notice;
  const content = { ...notice, text, annotations, name: gate.checkName, sha, externalId: newExternalId(gate) };
  return ifPermitted(publishCheckRun(repo, content, last));
}

function stampOf({ stamp, worst }: JudgedCommit, { gate, standing }: PublishOptions): CheckRunStamp {
  const { awaited, expectedSince } = standing;
  const progress = { judged: progressOf(worst.checks), awaited: awaited.checks.map(({ key }) => key) };
  // The App keeps this in its database.
  const isKept = gate.postsStatus && !gate.isApp && JSON.stringify(progress).length <= MAX_PROGRESS_CHARS;
  return { ...stamp, expectedSince, progress: isKept ? progress : undefined };
}

/** The last verdict's findings are carried over, for the next verdict to be compared with. */
function historyWhileWaiting({ before, history }: JudgedPullRequest): FindingHistory {
  const { waivers, editedReviews, sha } = history;
  return { ...(before ?? trackFindings([], sha, undefined).history), waivers, editedReviews };
}

export function renderStanding({ worst }: JudgedCommit, standing: Standing, maxBytes: number): string {
  return standing.state === 'pending'
    ? renderWaitingReport(worst.result, standing, maxBytes)
    : renderPullRequestReport(worst.result, maxBytes);
}

/** Writes the check run, as `publishNotice` does. */
export function publishVerdict(
  repo: Repository,
  commit: JudgedCommit,
  options: PublishOptions,
): Promise<string | undefined> {
  const { gate, standing, conclusion } = options;
  const { worst } = commit;
  const isWaiting = standing.state === 'pending';
  const history = writeMarker(HISTORY_MARKER, isWaiting ? historyWhileWaiting(worst) : worst.history);
  return publishNotice(repo, worst.ci, gate, {
    conclusion,
    title: isWaiting ? waitingTitle(standing) : verdictTitle(worst.result),
    summary: renderStanding(commit, standing, MAX_CHECK_SUMMARY_BYTES),
    text: `${history}\n${writeStamp(stampOf(commit, options))}\nThe next push is compared with this run.`,
    // Annotations cannot be removed, so they are posted only with the verdict.
    annotations: isWaiting ? [] : toAnnotations(worst.result.findings).slice(0, MAX_ANNOTATIONS),
  });
}

export function ownStatus(statuses: StoredStatus[] | undefined): StoredStatus | undefined {
  return statuses?.find(({ name }) => name.toLowerCase() === STATUS_CONTEXT);
}

export function verdictStatus({ worst }: JudgedCommit, standing: Standing, url: string | undefined): StatusContent {
  const { state } = standing;
  return { state, url, description: state === 'pending' ? waitingTitle(standing) : statusLine(worst.result) };
}

/** Takes the place of a verdict that may no longer hold. */
export function errorStatus(error: unknown, url?: string): StatusContent {
  const cause = describeGitHubError(error) ?? messageOf(error);
  return { state: 'error', url, description: plainLine(`Not judged. ${cause}`) };
}

/** A commit takes at most 1,000 statuses of one name, so none is written twice. */
export async function publishStatus(
  repo: Repository,
  { sha, statuses }: Pick<CommitChecks, 'sha' | 'statuses'>,
  content: StatusContent,
): Promise<void> {
  if (!showsAlready(ownStatus(statuses), content)) await createStatus(repo, sha, STATUS_CONTEXT, content);
}
