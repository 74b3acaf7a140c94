import { ifPermitted, unlessGone } from '../../github/errors.js';
import { canWrite } from '../../github/permissions.js';
import { getHeadSha } from '../../github/pull-requests.js';
import type { Repository } from '../../github/repository.js';
import { listWorkflowRuns, rerunWorkflow, type WorkflowRun } from '../../github/workflow-runs.js';
import type { IssueEvent } from '../../model/issue-event.js';
import { readCheckRuns } from './check-runs.js';
import { type Gate, ownCheckRun, runsOfGate, writtenInRun } from './gate.js';

// The required check is the gate's job, and only running that job again changes it.

const FAILING = ['failure', 'cancelled', 'timed_out'];

const hasFailed = ({ conclusion = '' }: WorkflowRun): boolean => FAILING.includes(conclusion);

/** A pull request shows one run of a workflow for each event, such as `pull_request` and `pull_request_review`. */
function shownOnPullRequest(runs: WorkflowRun[]): WorkflowRun[] {
  const ofPullRequest = runs.filter(({ event }) => event.startsWith('pull_request'));
  return ofPullRequest.filter(
    (run) =>
      run === ofPullRequest.find(({ workflowId, event }) => workflowId === run.workflowId && event === run.event),
  );
}

/** Whether there were any, and GitHub started them all. */
async function rerunAll(repo: Repository, ids: number[]): Promise<boolean> {
  const started = await Promise.all(ids.map((id) => ifPermitted(unlessGone(rerunWorkflow(repo, id).then(() => true)))));
  return started.length > 0 && started.every(Boolean);
}

/** Re-runs this workflow's earlier runs on a commit where they ended otherwise. Says what happened, if anything did. */
export async function rerunOutdated(
  repo: Repository,
  sha: string,
  gate: Gate,
  failed: boolean,
): Promise<string | undefined> {
  const runs = (await ifPermitted(unlessGone(listWorkflowRuns(repo, sha)))) ?? [];
  const outdated = shownOnPullRequest(runsOfGate(runs, gate))
    .filter((run) => run.id !== gate.job?.runId && (failed ? run.conclusion === 'success' : hasFailed(run)))
    .map(({ id }) => id);
  if (outdated.length === 0) return undefined;
  return (await rerunAll(repo, outdated))
    ? "Re-running the pull request's job, which ended with another verdict."
    : "The pull request's job ended with another verdict, so re-run it. Doing so from here needs `actions: write`.";
}

async function runsToWaive(repo: Repository, number: number, gate: Gate): Promise<number[]> {
  const sha = await getHeadSha(repo, number);
  const [checkRuns, runs = []] = await Promise.all([
    ifPermitted(readCheckRuns(repo, sha)),
    unlessGone(listWorkflowRuns(repo, sha)),
  ]);
  const last = ownCheckRun(checkRuns, gate);
  const writtenIn = last && writtenInRun(last);
  const ofGate = shownOnPullRequest(runsOfGate(runs, gate, [writtenIn]));
  if (ofGate.length > 0)
    return (ofGate.some(hasFailed) ? ofGate.filter(hasFailed) : ofGate.slice(0, 1)).map(({ id }) => id);
  // A fork's run leaves no check run to say which workflow holds the gate.
  const [onlyFailure, ...others] = shownOnPullRequest(runs).filter(hasFailed);
  const guess = onlyFailure && others.length === 0 ? onlyFailure.id : writtenIn;
  return guess === undefined ? [] : [guess];
}

/** A waiver takes effect at the next run, so writing or withdrawing one starts a run. Says what happened, if anything did. */
export async function rerunForWaiver(
  repo: Repository,
  { comment, number }: IssueEvent,
  gate: Gate,
): Promise<string | undefined> {
  if (!comment) return undefined;
  const { login } = comment.author;
  const mayWaive = await canWrite(repo, login);
  if (mayWaive === undefined)
    return `GitHub would not say whether ${login} has write access, so the waiver is unchecked.`;
  if (!mayWaive) return `${login} has no write access, so the waiver has no effect.`;
  const ids = (await ifPermitted(unlessGone(runsToWaive(repo, number, gate)))) ?? [];
  return (await rerunAll(repo, ids))
    ? "Re-running the pull request's job, since its waivers have changed."
    : "Re-run the pull request's job, since its waivers have changed. Doing so from here needs `actions: write` and a run that has ended.";
}
