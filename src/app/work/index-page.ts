import { setImmediate as breathe } from 'node:timers/promises';
import { unlessGone } from '../../github/errors.js';
import { toNumberedIssue } from '../../github/issues.js';
import { PAGE_SIZE } from '../../github/repository.js';
import { judgeIssue } from '../../issues/rules/judge.js';
import { InputError } from '../../model/errors.js';
import type { NumberedIssue } from '../../model/issue.js';
import { toTrendIssue } from '../../model/trends.js';
import { RecurringLines } from '../../research/index.js';
import { saveIssues } from '../../store/issues.js';
import { deleteRepositories, markIndexed } from '../../store/repositories.js';
import { saveVerdict } from '../../store/scores.js';
import { type IndexTask, toIssueText, toJob } from '../jobs.js';
import { INDEXED_ISSUES } from '../research.js';
import { referenceTo, type Visit } from './visit.js';

const LAST_PAGE = INDEXED_ISSUES / PAGE_SIZE;
/** Indexing stops for the hour when this few requests are left, so that new issues are still answered. */
const RESERVED_REQUESTS = 1000;

/** Queues a page of the repository's issues for indexing, once however often it is asked for. */
export function queuePage({ services, stored }: Visit, place: Omit<IndexTask, 'kind'>, delayMs = 0): Promise<void> {
  const identity = `index ${stored.id} ${stored.addedAt.getTime()} ${place.page}`;
  return services.queue.add([toJob(identity, { kind: 'index', repository: referenceTo(stored), ...place }, delayMs)]);
}

/** GitHub refuses page numbers deep in a long list, and gives a cursor in its link to the next page. */
function nextCursor(link = ''): IndexTask['cursor'] {
  const next = /<([^>]+)>; *rel="next"/.exec(link)?.[1];
  return next === undefined ? undefined : Object.fromEntries(new URL(next).searchParams);
}

/** One issue past a limit must not keep the rest from being indexed. */
function readable(row: { number: number; pull_request?: unknown }): NumberedIssue[] {
  try {
    return row.pull_request ? [] : [toNumberedIssue(row)];
  } catch (error) {
    if (error instanceof InputError) return [];
    throw error;
  }
}

async function store({ services, stored, repo, asOf }: Visit, issues: NumberedIssue[]): Promise<void> {
  await saveIssues(services.db, stored.id, issues.map(toIssueText));
  const open = issues.filter(({ state }) => state === 'open');
  if (open.length === 0) return;
  const settings = await services.configs.of(stored, repo, asOf);
  const lines = new RecurringLines();
  for (const issue of issues) lines.add(issue);
  const options = { templates: await services.templates.of(stored, repo), recurs: lines.recurs };
  for (const issue of open) {
    const verdict = toTrendIssue(issue, judgeIssue(issue, settings, options));
    // The gate's own verdict is the better one: it has read the author's replies too.
    await saveVerdict(services.db, stored.id, issue.number, verdict, { unlessScored: true });
    await breathe();
  }
}

/** Stores one page of issues, newest first, and scores the open ones for the trends page. It writes nothing to GitHub. */
export async function indexPage(visit: Visit, { page, cursor, urgent }: IndexTask): Promise<void> {
  const { services, stored, repo } = visit;
  if (stored.indexed) return;
  // A job of release 0.1.0 has no cursor, and cannot reach this far.
  if (page >= LAST_PAGE && !cursor) return markIndexed(services.db, stored.id);
  const { issues, repos } = repo.api.rest;
  const place = cursor ?? { page };
  const response = await unlessGone(issues.listForRepo({ state: 'all', per_page: PAGE_SIZE, ...place, ...repo.slug }));
  if (!response && !(await unlessGone(repos.get(repo.slug)))) {
    // An event that arrived after the repository was removed has brought its row back.
    return deleteRepositories(services.db, stored.installationId, stored.id);
  }
  await store(visit, response?.data.flatMap(readable) ?? []);
  const next = nextCursor(response?.headers.link);
  if (!response || !next || page >= LAST_PAGE) return markIndexed(services.db, stored.id);
  const { 'x-ratelimit-remaining': remaining, 'x-ratelimit-reset': reset } = response.headers;
  const delayMs = Number(remaining) < RESERVED_REQUESTS ? Number(reset) * 1000 - Date.now() : 0;
  await queuePage(visit, { page: page + 1, cursor: next, urgent }, delayMs);
}
