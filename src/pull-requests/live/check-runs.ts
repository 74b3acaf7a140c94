import { TEST_CHECKS } from '../../config/requirements/general.js';
import { listCheckRuns, type StoredCheckRun } from '../../github/checks.js';
import { ifPermitted, unlessGone } from '../../github/errors.js';
import type { Repository } from '../../github/repository.js';
import { listJobs, listWorkflowRuns, type WorkflowRun } from '../../github/workflow-runs.js';
import { type Gate, isByApp, isVerdict } from './gate.js';

/** None where the token may not read them. */
export async function readWorkflowRuns(repo: Repository, sha: string): Promise<WorkflowRun[]> {
  return (await ifPermitted(unlessGone(listWorkflowRuns(repo, sha)))) ?? [];
}

async function isForged(repo: Repository, run: StoredCheckRun): Promise<boolean> {
  const { app, appId, externalId } = run;
  const claimsToBeOurs = isVerdict(run) || externalId?.startsWith('proofgate:');
  if (!claimsToBeOurs || app === undefined) return false;
  if (app === 'github-actions' && !isByApp(run)) return false;
  return !(await repo.isOwn({ author: { login: `${app}[bot]`, isBot: true }, appId }));
}

/** A re-run starts after the run before it has ended. Two legs of a matrix that share a name overlap. */
function ranSideBySide(earlier: StoredCheckRun, later: StoredCheckRun): boolean {
  if (!earlier.startedAt || !later.startedAt || isVerdict(earlier)) return false;
  if (earlier.completedAt) return Date.parse(later.startedAt) < Date.parse(earlier.completedAt);
  // Some services never end the run that announced their start.
  return earlier.workflowRunId !== undefined || earlier.startedAt === later.startedAt;
}

/** Drops the runs that a re-run in their own suite has replaced. They come newest first. */
async function withoutReplaced(repo: Repository, sha: string, runs: StoredCheckRun[]): Promise<StoredCheckRun[]> {
  const newer = new Map<string, StoredCheckRun[]>();
  const replaced = new Set<StoredCheckRun>();
  for (const run of runs) {
    const job = [run.app, run.suite ?? run.workflowRunId, run.name].join('\n');
    const namesakes = newer.get(job) ?? [];
    if (namesakes.some((later) => !ranSideBySide(run, later))) replaced.add(run);
    else newer.set(job, [...namesakes, run]);
  }
  // Legs can also run one after the other. In a workflow run that was never re-run, that is what they did.
  const doubtful = [...replaced].filter(({ outcome, workflowRunId }) => outcome === 'failed' && workflowRunId);
  const workflows = doubtful.length > 0 ? await readWorkflowRuns(repo, sha) : [];
  for (const run of doubtful) {
    if (workflows.some(({ id, attempt }) => id === run.workflowRunId && attempt === 1)) replaced.delete(run);
  }
  return runs.filter((run) => !replaced.has(run));
}

/** A commit's check runs. Any App can copy Proofgate's name and markers, so those of another App are wiped. */
export async function readCheckRuns(repo: Repository, sha: string): Promise<StoredCheckRun[]> {
  const runs = await withoutReplaced(repo, sha, await listCheckRuns(repo, sha));
  return Promise.all(
    runs.map(async (run) => ((await isForged(repo, run)) ? { ...run, text: '', externalId: undefined } : run)),
  );
}

async function inWorkflowRun(
  repo: Repository,
  runId: number,
  runs: StoredCheckRun[],
  gate: Gate,
): Promise<StoredCheckRun[]> {
  const ofRun = runs.filter(({ workflowRunId }) => workflowRunId === runId);
  const failed = ofRun.filter(({ outcome }) => outcome === 'failed');
  if (failed.length === 0) return [];
  const jobs = (await ifPermitted(unlessGone(listJobs(repo, runId)))) ?? [];
  return failed.filter(({ name }) => {
    const steps = jobs.filter((job) => job.name === name).flatMap(({ failedSteps }) => failedSteps);
    if (steps.length > 0) return steps.every((step) => /proofgate/i.test(step));
    // Where GitHub does not say which step failed, the reports that the run left speak for its tests.
    return runId === gate.reportsFromRunId && (ofRun.length === 1 || TEST_CHECKS.test(name));
  });
}

/** The jobs that failed only because a gate, as one of their steps, rejected the pull request. They are no evidence. */
export async function failedByGate(
  repo: Repository,
  runs: StoredCheckRun[],
  gate: Gate,
  gateRunIds: number[],
): Promise<StoredCheckRun[]> {
  const ids = new Set([...gateRunIds, gate.reportsFromRunId].filter((id) => id !== undefined));
  return (await Promise.all([...ids].map((id) => inWorkflowRun(repo, id, runs, gate)))).flat();
}
