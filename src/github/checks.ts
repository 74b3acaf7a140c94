import type { CheckRun } from '../model/pull-request.js';
import { PAGE_SIZE, type Repository } from './repository.js';

/** A check run or a commit status. */
export interface Check extends CheckRun {
  /** The same in a listing and in a webhook. */
  key: string;
  /** The workflow run, for a job of GitHub Actions. */
  workflowRunId?: number;
}

export interface StoredCheckRun extends Check {
  id: number;
  /** The slug of the App that made it. */
  app?: string;
  appId?: number;
  conclusion?: string;
  externalId?: string;
  title: string;
  summary: string;
  text: string;
  annotationCount: number;
}

const OUTCOMES: Record<string, CheckRun['outcome']> = {
  success: 'passed',
  failure: 'failed',
  timed_out: 'failed',
  startup_failure: 'failed',
  error: 'failed',
  cancelled: 'cancelled',
  stale: 'cancelled',
  action_required: 'cancelled',
  pending: 'running',
};

export function toRunCheck(row: { id: number; name: string; status?: string; conclusion?: string | null }): Check {
  const { id, name, status, conclusion } = row;
  const ended = OUTCOMES[conclusion ?? ''] ?? 'skipped';
  return { key: `run ${id}`, name, outcome: status !== 'completed' && !conclusion ? 'running' : ended };
}

export function toStatusCheck({ context, state }: { context: string; state: string }): Check {
  return { key: `status ${context}`, name: context, outcome: OUTCOMES[state] ?? 'skipped' };
}

/** Newest first. A re-run replaces the run of the same name in its own suite, and no other. */
export async function listCheckRuns({ api, slug }: Repository, sha: string): Promise<StoredCheckRun[]> {
  const rows = await api.paginate(api.rest.checks.listForRef, { ...slug, ref: sha, per_page: PAGE_SIZE });
  const runs = rows.map((row) => ({
    ...toRunCheck(row),
    id: row.id,
    suite: row.check_suite?.id,
    workflowRunId: Number(/\/runs\/(\d+)\/jobs?\//.exec(row.details_url ?? row.html_url ?? '')?.[1]) || undefined,
    app: row.app?.slug,
    appId: row.app?.id,
    conclusion: row.conclusion ?? undefined,
    externalId: row.external_id ?? undefined,
    title: row.output?.title ?? '',
    summary: row.output?.summary ?? '',
    text: row.output?.text ?? '',
    annotationCount: row.output?.annotations_count ?? 0,
  }));
  const jobOf = (run: StoredCheckRun): string => [run.app, run.suite ?? run.workflowRunId, run.name].join('\n');
  const newest = new Map(runs.sort((a, b) => a.id - b.id).map((run) => [jobOf(run), run]));
  return [...newest.values()].sort((a, b) => b.id - a.id);
}

/** The latest status of each context. Paged here, since Octokit's `paginate` does not find the list in this answer. */
export async function listStatuses({ api, slug }: Repository, sha: string): Promise<Check[]> {
  const checks: Check[] = [];
  for (let page = 1; ; page++) {
    const { data, headers } = await api.rest.repos.getCombinedStatusForRef({
      ...slug,
      ref: sha,
      per_page: PAGE_SIZE,
      page,
    });
    checks.push(...(data.statuses ?? []).map(toStatusCheck));
    if (!headers.link?.includes('rel="next"')) return checks;
  }
}
