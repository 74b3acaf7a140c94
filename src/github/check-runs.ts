import type { CheckRun } from '../model/pull-request.js';
import type { Annotation } from './annotations.js';
import { isForbidden, isGone } from './errors.js';
import { MAX_ANNOTATIONS_PER_REQUEST } from './limits.js';
import { PAGE_SIZE, type Repository } from './repository.js';
import { writeOnce } from './write-once.js';

export interface StoredCheckRun extends CheckRun {
  id: number;
  conclusion?: string;
  externalId?: string;
  detailsUrl?: string;
  summary: string;
  text: string;
  annotationCount: number;
}

export interface CheckRunContent {
  name: string;
  sha: string;
  /** Tells this write from any other on the commit. */
  externalId: string;
  conclusion: 'success' | 'failure' | 'neutral';
  title: string;
  summary: string;
  text: string;
  annotations: Annotation[];
}

function outcomeOf(status: string, conclusion: string | null): CheckRun['outcome'] {
  if (status !== 'completed' && !conclusion) return 'running';
  if (conclusion === 'success') return 'passed';
  return conclusion === 'failure' || conclusion === 'timed_out' ? 'failed' : 'skipped';
}

/** Newest first, and one for each name: a workflow that ran twice on a commit leaves a run in each suite. */
export async function listCheckRuns({ api, slug }: Repository, sha: string): Promise<StoredCheckRun[]> {
  const rows = await api.paginate(api.rest.checks.listForRef, { ...slug, ref: sha, per_page: PAGE_SIZE });
  const newest = new Map(rows.sort((a, b) => a.id - b.id).map((row) => [row.name, row]));
  return [...newest.values()].reverse().map(({ id, name, status, conclusion, external_id, details_url, output }) => ({
    id,
    name,
    outcome: outcomeOf(status, conclusion),
    conclusion: conclusion ?? undefined,
    externalId: external_id ?? undefined,
    detailsUrl: details_url ?? undefined,
    summary: output?.summary ?? '',
    text: output?.text ?? '',
    annotationCount: output?.annotations_count ?? 0,
  }));
}

/** Annotations can only be appended, so a batch whose answer is lost is counted before it is sent again. */
async function appendAnnotations(repo: Repository, id: number, content: CheckRunContent, from: number): Promise<void> {
  const { api, slug } = repo;
  const { title, summary, text, annotations } = content;
  const target = { ...slug, check_run_id: id };
  for (let start = from; start < annotations.length; start += MAX_ANNOTATIONS_PER_REQUEST) {
    const batch = annotations.slice(start, start + MAX_ANNOTATIONS_PER_REQUEST);
    await writeOnce<unknown>(
      () => api.rest.checks.update({ ...target, output: { title, summary, text, annotations: batch } }),
      async () => {
        const stored = await api.paginate(api.rest.checks.listAnnotations, { ...target, per_page: PAGE_SIZE });
        return stored.length > start ? stored : undefined;
      },
    );
  }
}

/** Rewrites the last run on this commit. `false` where GitHub refuses, as for a run that another App made. */
async function rewrite({ api, slug }: Repository, id: number, content: CheckRunContent): Promise<boolean> {
  const { externalId, conclusion, title, summary, text } = content;
  const update = { ...slug, check_run_id: id, external_id: externalId, conclusion, output: { title, summary, text } };
  try {
    await writeOnce(
      () => api.rest.checks.update({ ...update, status: 'completed' }),
      async () => undefined,
    );
    return true;
  } catch (error) {
    if (isForbidden(error) || isGone(error)) return false;
    throw error;
  }
}

/** The run is complete from its first request, so no error can leave it in progress. */
export async function publishCheckRun(
  repo: Repository,
  content: CheckRunContent,
  last?: StoredCheckRun,
): Promise<void> {
  const { name, sha, externalId, conclusion, title, summary, text, annotations } = content;
  if (
    last?.summary === summary &&
    last.text === text &&
    last.conclusion === conclusion &&
    last.annotationCount === annotations.length
  )
    return;
  // Old annotations cannot be taken back, so a run that has some is superseded by a new one of the same name.
  if (last?.annotationCount === 0 && (await rewrite(repo, last.id, content)))
    return appendAnnotations(repo, last.id, content, 0);
  const output = { title, summary, text, annotations: annotations.slice(0, MAX_ANNOTATIONS_PER_REQUEST) };
  const { id } = await writeOnce<{ id: number }>(
    async () =>
      (
        await repo.api.rest.checks.create({
          ...repo.slug,
          name,
          head_sha: sha,
          external_id: externalId,
          status: 'completed',
          conclusion,
          output,
        })
      ).data,
    async () => (await listCheckRuns(repo, sha)).find((run) => run.externalId === externalId),
  );
  await appendAnnotations(repo, id, content, MAX_ANNOTATIONS_PER_REQUEST);
}
