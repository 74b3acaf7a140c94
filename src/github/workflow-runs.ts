import { PAGE_SIZE, type Repository } from './repository.js';

export interface WorkflowRun {
  id: number;
  /** The same for all runs of one workflow. */
  workflowId: number | string;
  name?: string;
  path?: string;
  event: string;
  suite?: number;
  /** Absent until it has ended. */
  conclusion?: string;
  attempt?: number;
  /** It waits for a maintainer's click, as a first-time contributor's does. */
  isHeld: boolean;
}

/** The runs on a commit, newest first. */
export async function listWorkflowRuns({ api, slug }: Repository, sha: string): Promise<WorkflowRun[]> {
  const query = { ...slug, head_sha: sha, per_page: PAGE_SIZE };
  const rows = await api.paginate(api.rest.actions.listWorkflowRunsForRepo, query);
  return rows
    .sort((a, b) => b.id - a.id)
    .map((row) => ({
      id: row.id,
      workflowId: row.workflow_id ?? row.name ?? row.id,
      name: row.name ?? undefined,
      path: row.path,
      event: row.event ?? 'pull_request',
      suite: row.check_suite_id,
      conclusion: (row.status ?? 'completed') === 'completed' ? (row.conclusion ?? undefined) : undefined,
      attempt: row.run_attempt,
      isHeld: [row.status, row.conclusion].some((state) => state === 'action_required' || state === 'waiting'),
    }));
}

/** The jobs of a run's last attempt, with the names of their steps that failed. */
export async function listJobs(
  { api, slug }: Repository,
  id: number,
): Promise<{ name: string; failedSteps: string[] }[]> {
  const rows = await api.paginate(api.rest.actions.listJobsForWorkflowRun, {
    ...slug,
    run_id: id,
    per_page: PAGE_SIZE,
  });
  return rows.map(({ name, steps = [] }) => ({
    name,
    failedSteps: steps.filter(({ conclusion }) => conclusion === 'failure').map((step) => step.name),
  }));
}

export async function rerunWorkflow({ api, slug }: Repository, id: number): Promise<void> {
  await api.rest.actions.reRunWorkflow({ ...slug, run_id: id });
}
