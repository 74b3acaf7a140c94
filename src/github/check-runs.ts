import type { Annotation } from './annotations.js';
import { listCheckRuns, type StoredCheckRun } from './checks.js';
import { isForbidden, isGone } from './errors.js';
import { serverUrl } from './host.js';
import { MAX_ANNOTATIONS_PER_REQUEST } from './limits.js';
import { fullName, PAGE_SIZE, type Repository } from './repository.js';
import { writeOnce } from './write-once.js';

export interface CheckRunContent {
  name: string;
  sha: string;
  /** Tells this write from any other on the commit. */
  externalId: string;
  /** Without one, the run is in progress. */
  conclusion?: 'success' | 'failure' | 'neutral' | 'cancelled';
  title: string;
  summary: string;
  text: string;
  annotations: Annotation[];
}

type Written = Pick<StoredCheckRun, 'id' | 'url'>;

function stateOf({ conclusion }: CheckRunContent) {
  return conclusion ? ({ status: 'completed', conclusion } as const) : ({ status: 'in_progress' } as const);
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
  const { externalId, title, summary, text } = content;
  const update = { ...slug, check_run_id: id, external_id: externalId, output: { title, summary, text } };
  try {
    await writeOnce(
      () => api.rest.checks.update({ ...update, ...stateOf(content) }),
      async () => undefined,
    );
    return true;
  } catch (error) {
    if (isForbidden(error) || isGone(error)) return false;
    throw error;
  }
}

/** A conclusion goes out with the first request, so no later error can leave the run in progress. Gives its address. */
export async function publishCheckRun(
  repo: Repository,
  content: CheckRunContent,
  last?: StoredCheckRun,
): Promise<string> {
  const { id, url } = await write(repo, content, last);
  return url ?? `${serverUrl()}/${fullName(repo)}/runs/${id}`;
}

async function write(repo: Repository, content: CheckRunContent, last?: StoredCheckRun): Promise<Written> {
  const { name, sha, externalId, conclusion, title, summary, text, annotations } = content;
  if (
    last?.summary === summary &&
    last.text === text &&
    last.conclusion === conclusion &&
    last.annotationCount === annotations.length
  )
    return last;
  // Neither annotations nor a conclusion can be taken back. A new run of the same name then supersedes the old.
  const isReusable = last?.annotationCount === 0 && (conclusion !== undefined || last.outcome === 'running');
  if (isReusable && (await rewrite(repo, last.id, content))) {
    await appendAnnotations(repo, last.id, content, 0);
    return last;
  }
  const output = { title, summary, text, annotations: annotations.slice(0, MAX_ANNOTATIONS_PER_REQUEST) };
  const fields = { ...repo.slug, name, head_sha: sha, external_id: externalId, ...stateOf(content), output };
  const created = await writeOnce<Written>(
    async () => {
      const { data } = await repo.api.rest.checks.create(fields);
      return { id: data.id, url: data.html_url ?? undefined };
    },
    async () => (await listCheckRuns(repo, sha)).find((run) => run.externalId === externalId),
  );
  await appendAnnotations(repo, created.id, content, MAX_ANNOTATIONS_PER_REQUEST);
  return created;
}
