import { TEST_CHECKS } from '../../config/requirements/general.js';
import type { StoredCheckRun } from '../../github/checks.js';
import { ifPermitted, unlessGone } from '../../github/errors.js';
import type { Repository } from '../../github/repository.js';
import { listJobs } from '../../github/workflow-runs.js';
import type { Gate } from './gate.js';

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
