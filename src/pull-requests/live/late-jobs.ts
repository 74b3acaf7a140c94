import type { Config } from '../../config/schema.js';
import type { Repository } from '../../github/repository.js';
import type { WorkflowRun } from '../../github/workflow-runs.js';
import {
  type Awaited,
  isUnderWay,
  isWaiting,
  type LiveCheck,
  NOTHING_AWAITED,
  type Outlook,
  restsOnUnseenTests,
  whatToAwait,
} from '../rules/ci/awaited.js';
import { readWorkflowRuns } from './check-runs.js';
import { type Gate, runsOfGate } from './gate.js';
import { jobsToCome } from './jobs-to-come.js';
import type { JudgedPullRequest } from './judge-commit.js';

// Whether a verdict must wait for jobs that have no check yet.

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

const passes = ({ result, blocks }: Outlook): boolean => !result.findings.some(blocks);

function blocksIfFailed({ checks, judgeWith, blocks }: Outlook, names: string[]): boolean {
  const failed = names.map((name) => ({ name, outcome: 'failed' as const }));
  return failed.length > 0 && judgeWith([...checks, ...failed]).findings.some(blocks);
}

/** Whether any late job could matter. Where none could, the workflows need not be read. */
function restsOnChecks(outlook: Outlook, named: Config['checks']): boolean {
  if (outlook.holdsRunner) return false;
  if (named['hand-over']?.length) return true;
  if (!passes(outlook)) return false;
  if (named.tests?.length || outlook.requirements().some(({ core, checks }) => core && checks)) return true;
  const passed = outlook.checks.filter(({ outcome }) => outcome === 'passed').map(({ name }) => name);
  return blocksIfFailed(outlook, ['test', ...passed]);
}

/** A pass can fall to a failure. What a job hands over can turn either verdict. */
function couldTurn(outlook: Outlook, names: string[]): boolean {
  const handovers = names.map((name) => ({ key: name, name, outcome: 'running' as const })).filter(outlook.handsOver);
  if (passes(outlook)) return handovers.length > 0 || blocksIfFailed(outlook, names);
  return handovers.length > 0 && isWaiting(whatToAwait({ ...outlook, checks: [...outlook.checks, ...handovers] }));
}

/** What each pull request on a commit must still wait for: workflows whose jobs to come could turn its verdict. */
export async function awaitLateJobs(
  repo: Repository,
  judged: JudgedPullRequest,
  gate: Gate,
  outlooks: Outlook[],
): Promise<Awaited[]> {
  const mayMatter = outlooks.some((outlook) => restsOnChecks(outlook, judged.settings.config.checks));
  const runs = mayMatter ? await workflowsOfCi(repo, judged, gate) : [];
  // A workflow whose only running job is another gate may itself be waiting for this one.
  const going = runs.filter((run) => isAboutToStartJob(run, judged) || jobsUnderWay(run, judged).length > 0);
  const toCome = await Promise.all(going.map((run) => jobsToCome(repo, run, judged)));
  return outlooks.map((outlook) => {
    const decisive = going.filter((_, at) => couldTurn(outlook, toCome[at] ?? []));
    const checks = decisive.flatMap((run) => jobsUnderWay(run, judged));
    if (checks.length > 0) return { ...NOTHING_AWAITED, checks };
    return {
      ...NOTHING_AWAITED,
      expectsTests: decisive.length > 0 || (going.length > 0 && passes(outlook) && restsOnUnseenTests(outlook)),
    };
  });
}
