import type { CheckRun } from '../model/pull-request.js';
import { PAGE_SIZE, type Repository } from './repository.js';

/** A check run or a commit status. */
export interface Check extends CheckRun {
  /** The same in a listing and in a webhook. */
  key: string;
  /** It goes on only when a person lets it. */
  isHeld?: boolean;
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
  url?: string;
  startedAt?: string;
  completedAt?: string;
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

export const outcomeOf = (ending: string): CheckRun['outcome'] => OUTCOMES[ending] ?? 'skipped';

export function toRunCheck(row: { id: number; name: string; status?: string; conclusion?: string | null }): Check {
  const { id, name, status, conclusion } = row;
  const outcome = status !== 'completed' && !conclusion ? 'running' : outcomeOf(conclusion ?? '');
  // A job is `waiting` until someone approves its environment.
  return { key: `run ${id}`, name, outcome, ...(status === 'waiting' && { isHeld: true }) };
}

/** Newest first, with those that a re-run has replaced. */
export async function listCheckRuns({ api, slug }: Repository, sha: string): Promise<StoredCheckRun[]> {
  const query = { ...slug, ref: sha, filter: 'all', per_page: PAGE_SIZE } as const;
  const rows = await api.paginate(api.rest.checks.listForRef, query);
  const runs = rows.map((row) => ({
    ...toRunCheck(row),
    id: row.id,
    suite: row.check_suite?.id,
    workflowRunId: Number(/\/runs\/(\d+)\/jobs?\//.exec(row.details_url ?? row.html_url ?? '')?.[1]) || undefined,
    app: row.app?.slug,
    appId: row.app?.id,
    conclusion: row.conclusion ?? undefined,
    externalId: row.external_id ?? undefined,
    url: row.html_url ?? undefined,
    startedAt: row.started_at ?? undefined,
    completedAt: row.completed_at ?? undefined,
    title: row.output?.title ?? '',
    summary: row.output?.summary ?? '',
    text: row.output?.text ?? '',
    annotationCount: row.output?.annotations_count ?? 0,
  }));
  return runs.sort((a, b) => b.id - a.id);
}

/** A job has at most 50 annotations, so one page holds them all. */
export async function listAnnotationMessages({ api, slug }: Repository, id: number): Promise<string[]> {
  const { data } = await api.rest.checks.listAnnotations({ ...slug, check_run_id: id, per_page: PAGE_SIZE });
  return data.map(({ message }) => message ?? '');
}
