import { PAGE_SIZE, type Repository } from './repository.js';

export interface WorkflowHint {
  /** A run that is known to have held the gate. */
  runId?: number;
  /** The name of the workflow that is running now. */
  name?: string;
}

/** Runs the newest pull request run of the gate's workflow on a commit again. `false` where there is none. */
export async function rerunGateWorkflow({ api, slug }: Repository, sha: string, hint: WorkflowHint): Promise<boolean> {
  const all = await api.paginate(api.rest.actions.listWorkflowRunsForRepo, {
    ...slug,
    head_sha: sha,
    per_page: PAGE_SIZE,
  });
  const runs = all.filter(({ event }) => event?.startsWith('pull_request') ?? true).sort((a, b) => b.id - a.id);
  const failed = runs.filter(({ conclusion }) => conclusion === 'failure');
  const known =
    runs.find(({ id }) => id === hint.runId) ??
    runs.find(({ name }) => name === hint.name) ??
    (failed.length === 1 ? failed[0] : undefined);
  const newest = runs.find(({ workflow_id }) => known && workflow_id === known.workflow_id);
  const runId = newest?.id ?? hint.runId;
  if (runId !== undefined) await api.rest.actions.reRunWorkflow({ ...slug, run_id: runId });
  return runId !== undefined;
}
