import { needsOf } from '../config/requirements/facts-needed.js';
import { CI_EVENTS } from '../github/commit-events.js';
import { ownCheckRun, readStamp } from '../pull-requests/live/gate.js';
import type { JudgedCommit } from '../pull-requests/live/judge-commit.js';
import { rerunOutdated } from '../pull-requests/live/rerun.js';
import { blocksAt, type Standing } from '../pull-requests/live/standing.js';
import type { Inputs } from './inputs.js';
import { log } from './output.js';
import type { ActionRun } from './runner.js';

export const LEFT_ALONE =
  'The check run on this commit was made with CI reports or a proof. This run has neither, so it leaves that one alone.';

/** The Action leaves no check run in progress, since it may never be started for that commit again. */
export function conclusionOf(
  { neverFails }: Inputs,
  { worst }: JudgedCommit,
  { state }: Standing,
): 'success' | 'failure' | 'neutral' {
  if (state === 'failure' && !neverFails) return 'failure';
  return state === 'success' && worst.result.verdict === 'APPROVED' ? 'success' : 'neutral';
}

/** Whether CI, the clock or an issue started this run, and the last verdict had files that this one lacks. */
export function wouldLoseEvidence({ eventName, gate }: ActionRun, { worst, stamp }: JudgedCommit): boolean {
  if (![...CI_EVENTS, 'schedule', 'issues'].includes(eventName) || stamp.hadFiles) return false;
  if (gate.postsStatus && worst.hasHandedEvidence) return false;
  return readStamp(ownCheckRun(worst.ci.runs, gate)).hadFiles;
}

// A run that an issue starts lacks the reports and the proof of the pull request's own job. Where the last verdict had
// those, this run can speak only for the rules that ask for an issue.

function breaksIssueRule({ inputs }: ActionRun, { all }: JudgedCommit): boolean {
  return all.some(({ result, settings }) =>
    result.findings
      .filter(blocksAt(inputs.threshold))
      .some(({ rule }) => needsOf(settings.config).issueRules.has(rule)),
  );
}

/** Whether an issue started this run, and gives no reason to reject the pull request. */
export function isClearedByIssue(run: ActionRun, commit: JudgedCommit): boolean {
  return run.eventName === 'issues' && !breaksIssueRule(run, commit);
}

/** Has the pull request's own job judge again, where the change to an issue may turn its verdict. */
export async function rerunForIssue(run: ActionRun, commit: JudgedCommit): Promise<void> {
  const { repo, gate, eventName } = run;
  if (eventName !== 'issues') return;
  const isBroken = breaksIssueRule(run, commit);
  if (gate.postsStatus && isBroken) return;
  // A job that posts the status always passes, so its result does not show whether it is out of date.
  const said = await rerunOutdated(repo, commit.worst.ci.sha, gate, isBroken || gate.postsStatus === true);
  if (said) log(said);
}
