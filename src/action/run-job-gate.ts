import { setTimeout as sleep } from 'node:timers/promises';
import { setFailed } from '@actions/core';
import { isOutcomeUnknown } from '../github/errors.js';
import { evidenceChecks, loadChecks, namesakesOfJob } from '../pull-requests/live/checks.js';
import type { JudgedCommit } from '../pull-requests/live/judge-commit.js';
import type { CommitTarget } from '../pull-requests/live/load.js';
import { publishVerdict } from '../pull-requests/live/publish.js';
import { rerunOutdated } from '../pull-requests/live/rerun.js';
import { findStanding, type Standing, standingNow } from '../pull-requests/live/standing.js';
import { verdictTitle } from '../pull-requests/render/verdict.js';
import { waitingTitle } from '../pull-requests/render/waiting.js';
import { callsForVerdict, progressOf } from '../pull-requests/rules/ci/progress.js';
import { listNames } from '../text/text.js';
import { conclusionOf, LEFT_ALONE, rerunForIssue, wouldLoseEvidence } from './conclusion.js';
import { type Decided, type Judge, judgeOf, UNJUDGED, type Unjudged } from './judge.js';
import { log } from './output.js';
import { isFromFork } from './pull-request-event.js';
import { annotateInLog, reportInJob, tell, tellDependants } from './report.js';
import type { ActionRun } from './runner.js';

// The gate without `status`. The job is the required check and its exit code is the verdict, so it lasts until there is one.

/** The events whose job shows on the pull request. On any other, the gate only corrects those jobs, by a re-run. */
const VERDICT_EVENTS = ['pull_request', 'pull_request_target', 'pull_request_review', 'merge_group'];
const FIRST_PAUSE_MS = 1000;
const LONGEST_PAUSE_MS = 30_000;
const PAUSE_GROWTH = 1.25;

/** Both the exit code and the `verdict` output must be final, and under `fail-on: warning` they can differ. */
async function standingOfJob(
  { repo, gate, inputs }: ActionRun,
  commit: JudgedCommit,
  expectedSince?: number,
): Promise<Standing> {
  const ofExitCode = await findStanding(repo, commit, { gate, threshold: inputs.threshold, expectedSince });
  if (ofExitCode.state === 'pending' || inputs.threshold === 'critical') return ofExitCode;
  const ofVerdict = await findStanding(repo, commit, { gate, expectedSince });
  return ofVerdict.state === 'pending' ? ofVerdict : ofExitCode;
}

/** Whether the checks have moved enough for a new judgement. One bad answer does not end a long wait. */
async function poll(run: ActionRun, { commit, standing }: Decided): Promise<boolean> {
  const { repo, gate } = run;
  const { ci, headCi, checks } = commit.worst;
  const awaited = standing.awaited.checks.map(({ key }) => key);
  run.forgetReads();
  try {
    const now = await evidenceChecks(repo, { ci: await loadChecks(repo, ci.sha), headCi }, gate);
    if (callsForVerdict(progressOf(checks), progressOf(now), awaited)) return true;
    if (awaited.length > 0) return false;
    return now.length > checks.length || (await standingOfJob(run, commit, standing.expectedSince)).state !== 'pending';
  } catch (error) {
    if (!isOutcomeUnknown(error)) throw error;
    log('GitHub did not answer. Asking again at the next poll.');
    return false;
  }
}

function namesAwaited({ awaited: { checks, unseen } }: Standing): string {
  const names = checks.map(({ name }) => name);
  return unseen.length > 0 ? `a check for ${listNames(unseen, 5)}` : listNames(names, 5);
}

/** Judges, and judges again after waiting for any checks that could change the verdict or the step's exit code. */
async function judgeAfterChecks(run: ActionRun, judge: Judge): Promise<Decided | Unjudged> {
  const { gate, inputs } = run;
  let commit = await judge();
  const deadline = Date.now() + inputs.waitSeconds * 1000;
  let pause = FIRST_PAUSE_MS;
  let expectedSince: number | undefined;
  while (!('reason' in commit)) {
    const standing = await standingOfJob(run, commit, expectedSince);
    expectedSince = standing.expectedSince;
    if (standing.state !== 'pending') return { commit, standing };
    if (standing.needsApproval || commit.worst.isOvertaken || Date.now() >= deadline) {
      const last = commit.worst.headCi ? await judge({ ...gate, isOutOfTime: true }) : commit;
      return 'reason' in last
        ? last
        : { commit: last, standing: { ...standingNow(last, inputs.threshold), expectedSince } };
    }
    log(`Waiting up to ${Math.ceil((deadline - Date.now()) / 1000)} s for ${namesAwaited(standing)}.`);
    do {
      await sleep(Math.min(pause, deadline - Date.now()));
      pause = Math.min(pause * PAUSE_GROWTH, LONGEST_PAUSE_MS);
    } while (!(await poll(run, { commit, standing })) && Date.now() < deadline);
    // The description, the reviews and the waivers may have changed meanwhile.
    run.forgetReads();
    commit = await judge();
  }
  return commit;
}

/** Whether another run of this workflow may show the opposite result on the pull request. */
function mayContradictOtherRuns({ eventName, gate }: ActionRun, { worst }: JudgedCommit, failed: boolean): boolean {
  if (!eventName.startsWith('pull_request')) return true;
  // A re-run starts no others. Two jobs that fail in some other step would restart each other for ever.
  if (Number(process.env.GITHUB_RUN_ATTEMPT) > 1) return false;
  if (eventName.startsWith('pull_request_review')) return true;
  return namesakesOfJob(worst.ci.runs ?? [], gate).some(({ outcome }) => outcome === (failed ? 'passed' : 'failed'));
}

/** Gives whether it left a check run. */
async function publish(run: ActionRun, { commit, standing }: Decided): Promise<boolean> {
  const { repo, gate, inputs } = run;
  const { ci, headCi, isOvertaken } = commit.worst;
  if (wouldLoseEvidence(run, commit)) {
    log(LEFT_ALONE);
    await rerunForIssue(run, commit);
    return false;
  }
  const conclusion = conclusionOf(inputs, commit, standing);
  const reportUrl = await publishVerdict(repo, commit, { gate, standing, conclusion });
  if (!reportUrl) log('This token cannot write a check run, as on a fork. The report is in the job summary.');
  await tell(run, { commit, standing }, reportUrl);
  const failed = conclusion === 'failure';
  const mayRerun =
    !headCi && !isOvertaken && standing.state !== 'pending' && mayContradictOtherRuns(run, commit, failed);
  const said = mayRerun && (await rerunOutdated(repo, ci.sha, gate, failed));
  if (said) log(said);
  return reportUrl !== undefined;
}

async function judgeAtOnce(run: ActionRun, judge: Judge): Promise<Decided | Unjudged> {
  const commit = await judge();
  return 'reason' in commit ? commit : { commit, standing: await standingOfJob(run, commit) };
}

export async function runPullRequest(run: ActionRun, target: CommitTarget): Promise<void> {
  const { inputs, eventName } = run;
  // A fork's token could never re-run a review's job, which would stay red after the author has mended the cause.
  const isVerdict = VERDICT_EVENTS.includes(eventName) && !(eventName === 'pull_request_review' && isFromFork(run));
  const decided = await (isVerdict ? judgeAfterChecks : judgeAtOnce)(run, judgeOf(run, target));
  if ('reason' in decided) {
    // A workflow that runs on a merge may want the outputs, for the changelog line.
    if (run.payload.action === 'closed') {
      const commit = await decided.judgeAnyway();
      reportInJob(commit, standingNow(commit, inputs.threshold));
    }
    await tellDependants(run, target.numbers[0], decided.loaded.settings.config);
    return log(UNJUDGED[decided.reason]);
  }
  const { commit, standing } = decided;
  const { result, settings } = commit.worst;
  reportInJob(commit, standing);
  const hasCheckRun = !inputs.dryRun && (await publish(run, decided));
  if (!hasCheckRun && standing.state !== 'pending') annotateInLog(result.findings);
  await tellDependants(run, target.numbers[0], settings.config);
  if (isVerdict && conclusionOf(inputs, commit, standing) === 'failure') setFailed(verdictTitle(result));
  else log(standing.state === 'pending' ? waitingTitle(standing) : verdictTitle(result));
}
