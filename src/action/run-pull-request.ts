import { setFailed } from '@actions/core';
import { namesakesOfJob } from '../pull-requests/live/checks.js';
import type { CommitTarget, JudgedCommit } from '../pull-requests/live/judge-commit.js';
import { publishVerdict } from '../pull-requests/live/publish.js';
import { rerunOutdated } from '../pull-requests/live/rerun.js';
import { standingNow } from '../pull-requests/live/standing.js';
import { verdictTitle } from '../pull-requests/render/verdict.js';
import { waitingTitle } from '../pull-requests/render/waiting.js';
import { conclusionOf, LEFT_ALONE, wouldLoseEvidence } from './conclusion.js';
import { rerunForIssue } from './issue-rules.js';
import { type Judge, judgeOf, UNJUDGED, type Unjudged } from './judge.js';
import { log } from './log.js';
import { isFromFork } from './pull-request-event.js';
import { annotateInLog, reportInJob, tell } from './report.js';
import { runDependants } from './run-dependants.js';
import type { ActionRun } from './runner.js';
import { type Decided, judgeAfterChecks, standingOfJob } from './wait.js';

// The gate without `status`: the job is the required check, and its exit code is the verdict.

/** A job that another event started belongs to the default branch, or to one comment. It only corrects these. */
const VERDICT_EVENTS = ['pull_request', 'pull_request_target', 'pull_request_review', 'merge_group'];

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
    await runDependants(run, target.numbers[0], decided.loaded.settings.config);
    return log(UNJUDGED[decided.reason]);
  }
  const { commit, standing } = decided;
  const { result, settings } = commit.worst;
  reportInJob(commit, standing);
  const hasCheckRun = !inputs.dryRun && (await publish(run, decided));
  if (!hasCheckRun && standing.state !== 'pending') annotateInLog(result.findings);
  await runDependants(run, target.numbers[0], settings.config);
  if (isVerdict && conclusionOf(inputs, commit, standing) === 'failure') setFailed(verdictTitle(result));
  else log(standing.state === 'pending' ? waitingTitle(standing) : verdictTitle(result));
}
