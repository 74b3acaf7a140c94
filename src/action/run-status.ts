import { CI_EVENTS, toCommitEvent } from '../github/commit-events.js';
import { evidenceChecks, loadChecks } from '../pull-requests/live/checks.js';
import { ownCheckRun, readStamp } from '../pull-requests/live/gate.js';
import type { CommitTarget } from '../pull-requests/live/load.js';
import { ownStatus, verdictStatus } from '../pull-requests/live/publish.js';
import { callsForVerdict, hasNewFailure, isRunning, progressOf } from '../pull-requests/rules/ci/progress.js';
import type { Decided } from './judge.js';
import { UNJUDGED } from './judge.js';
import { log } from './output.js';
import { CannotPost, postStatus } from './post-status.js';
import { hasEvidenceOfItsOwn, isFromFork, isRelayedReview } from './pull-request-event.js';
import { reportInJob, tellDependants } from './report.js';
import type { ActionRun } from './runner.js';

/** GitHub gives these a read-only token on a fork, whatever the workflow asks for. */
const READ_ONLY_ON_FORKS = ['pull_request', 'pull_request_review', 'pull_request_review_comment'];

/** Whether CI is still going on this commit, and has done nothing since the last verdict that could change it. */
export async function isVerdictCurrent({ repo, gate }: ActionRun, sha: string): Promise<boolean> {
  const ci = await loadChecks(repo, sha);
  const { progress, inQueue } = readStamp(ownCheckRun(ci.runs, gate));
  const state = ownStatus(ci.statuses)?.state;
  if (!progress || inQueue || !state || state === 'error') return false;
  const { judged, awaited } = progress;
  // A run that died between its check run and its status has left the two at odds.
  if ((state === 'pending') !== awaited.length > 0) return false;
  const now = progressOf(await evidenceChecks(repo, { ci }, gate));
  return isRunning(now) && !callsForVerdict(judged, now, awaited) && !hasNewFailure(judged, now);
}

/** Two requests tell whether an event of CI is worth the dozen that a judgement takes. */
export async function isOldNews(run: ActionRun): Promise<boolean> {
  if (!CI_EVENTS.includes(run.eventName) || isRelayedReview(run) || hasEvidenceOfItsOwn(run)) return false;
  const { sha } = toCommitEvent(run.eventName, run.payload);
  return sha !== undefined && isVerdictCurrent(run, sha);
}

/** The gate with `status`. The step passes whatever the verdict. */
export async function runStatus(run: ActionRun, target: CommitTarget): Promise<void> {
  const rounds: Decided[] = [];
  try {
    const unjudged = await postStatus(run, target, (decided) => rounds.push(decided));
    const { settings } = unjudged?.loaded ?? rounds.at(-1)?.commit.worst ?? {};
    if (settings) await tellDependants(run, target.numbers[0], settings.config);
    if (unjudged) log(UNJUDGED[unjudged.reason]);
  } catch (error) {
    // A fork's token could never re-run this job, so it must not be left red.
    if (!(error instanceof CannotPost && READ_ONLY_ON_FORKS.includes(run.eventName) && isFromFork(run))) throw error;
    log("A fork's token cannot post the status. The next run from the base branch will.");
  } finally {
    const last = rounds.at(-1);
    if (last) {
      reportInJob(last.commit, last.standing);
      log(`${last.standing.state}: ${verdictStatus(last.commit, last.standing, undefined).description}`);
    }
  }
}
