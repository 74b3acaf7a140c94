import type { Repository } from '../../github/repository.js';
import { declaredJobs, readWorkflowFile, WORKFLOWS_FOLDER } from '../../github/workflow-files.js';
import type { WorkflowRun } from '../../github/workflow-runs.js';
import {
  type Awaited,
  isUnderWay,
  type LiveCheck,
  NOTHING_AWAITED,
  type Outlook,
  restsOnUnseenTests,
} from '../rules/ci/awaited.js';
import { readWorkflowRuns } from './check-runs.js';
import { type Gate, runsOfGate } from './gate.js';
import type { JudgedPullRequest } from './judge-commit.js';

// A job has no check until the jobs that it `needs:` have ended. Only its workflow's file says that it is coming.

/** The workflow runs on the commit, other than the gate's own and those that a review started. */
export async function workflowsOfCi(repo: Repository, { ci }: JudgedPullRequest, gate: Gate): Promise<WorkflowRun[]> {
  const all = await readWorkflowRuns(repo, ci.sha);
  const ofGate = runsOfGate(all, gate);
  return all.filter((run) => !ofGate.includes(run) && !run.event.startsWith('pull_request_review'));
}

/** Whether the workflow is queued, or between two jobs. */
export function isAboutToStartJob({ id, conclusion, isHeld }: WorkflowRun, { ci }: JudgedPullRequest): boolean {
  const isBusy = ci.runs?.some(({ workflowRunId, outcome }) => workflowRunId === id && outcome === 'running');
  return conclusion === undefined && !isHeld && !isBusy;
}

function jobsUnderWay({ id }: WorkflowRun, { checks }: JudgedPullRequest): LiveCheck[] {
  return checks.filter((check) => check.workflowRunId === id && isUnderWay(check));
}

/** The names of the jobs that the workflow's file declares, and that have no check yet. */
async function jobsToCome(
  repo: Repository,
  { id, path }: WorkflowRun,
  { ci, pullRequest }: JudgedPullRequest,
): Promise<string[]> {
  // GitHub's own workflows, such as the default setup of CodeQL, have no file.
  if (!path?.startsWith(`${WORKFLOWS_FOLDER}/`)) return [];
  // A workflow that the base branch gained later runs too, from the test merge.
  const text =
    (await readWorkflowFile(repo, path, ci.sha)) ?? (await readWorkflowFile(repo, path, pullRequest.baseRef));
  const shown = (ci.runs ?? []).filter(({ workflowRunId }) => workflowRunId === id).map(({ name }) => name);
  return declaredJobs(text ?? '').flatMap(({ name, callsWorkflow }) => {
    if (callsWorkflow) return `${name} / test`;
    return shown.some((check) => check === name || check.startsWith(`${name} (`)) ? [] : name;
  });
}

function blocksIfFailed({ checks, judgeWith, blocks }: Outlook, names: string[]): boolean {
  const failed = names.map((name) => ({ name, outcome: 'failed' as const }));
  return failed.length > 0 && judgeWith([...checks, ...failed]).findings.some(blocks);
}

/** A late job can matter only where a failure of the tests, or of a check like one that has passed, would block. */
function restsOnChecks(outlook: Outlook): boolean {
  const passed = outlook.checks.filter(({ outcome }) => outcome === 'passed').map(({ name }) => name);
  return !outlook.holdsRunner && blocksIfFailed(outlook, ['test', ...passed]);
}

/** What each passing pull request on a commit must still wait for: workflows whose jobs to come could fail it. */
export async function awaitLateJobs(
  repo: Repository,
  judged: JudgedPullRequest,
  gate: Gate,
  outlooks: Outlook[],
): Promise<Awaited[]> {
  const runs = outlooks.some(restsOnChecks) ? await workflowsOfCi(repo, judged, gate) : [];
  // A workflow whose only running job is another gate may itself be waiting for this one.
  const going = runs.filter((run) => isAboutToStartJob(run, judged) || jobsUnderWay(run, judged).length > 0);
  const toCome = await Promise.all(going.map((run) => jobsToCome(repo, run, judged)));
  return outlooks.map((outlook) => {
    const decisive = going.filter((_, at) => blocksIfFailed(outlook, toCome[at] ?? []));
    const checks = decisive.flatMap((run) => jobsUnderWay(run, judged));
    if (checks.length > 0) return { ...NOTHING_AWAITED, checks };
    return {
      ...NOTHING_AWAITED,
      expectsTests: decisive.length > 0 || (going.length > 0 && restsOnUnseenTests(outlook)),
    };
  });
}
