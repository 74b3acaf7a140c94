import { needsOf } from '../config/requirements/facts-needed.js';
import type { JudgedCommit } from '../pull-requests/live/judge-commit.js';
import { rerunOutdated } from '../pull-requests/live/rerun.js';
import { blocksAt } from '../pull-requests/live/standing.js';
import { log } from './log.js';
import type { ActionRun } from './runner.js';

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
  // A job that posts the status has passed whatever its verdict.
  const said = await rerunOutdated(repo, commit.worst.ci.sha, gate, isBroken || gate.postsStatus === true);
  if (said) log(said);
}
