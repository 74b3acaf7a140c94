import { setImmediate as breathe } from 'node:timers/promises';
import { unlessGone } from '../../github/errors.js';
import { toNumberedIssue } from '../../github/issues.js';
import { type EventPage, LAST_EVENT_PAGE, readEventPage } from '../../github/label-history.js';
import { PAGE_SIZE } from '../../github/repository.js';
import { judgeIssue } from '../../issues/rules/judge.js';
import { InputError } from '../../model/errors.js';
import type { NumberedIssue } from '../../model/issue.js';
import { toTrendIssue } from '../../model/trends.js';
import { RecurringLines } from '../../research/index.js';
import { lacksLabels, noteBotLabels, saveIssues } from '../../store/issues.js';
import { deleteRepositories, markIndexed, markLabelsIndexed } from '../../store/repositories.js';
import { saveVerdict } from '../../store/scores.js';
import { type IndexTask, toIssueText } from '../jobs.js';
import { INDEXED_ISSUES, type IndexPlace, indexJob } from '../research.js';
import type { Visit } from './visit.js';

const LAST_PAGE = INDEXED_ISSUES / PAGE_SIZE;
/** Indexing stops for the hour when this few requests are left, so that new issues are still answered. */
const RESERVED_REQUESTS = 1000;

/** Queues a page of the repository's issues for indexing, once however often it is asked for. */
export function queuePage({ services, stored }: Visit, place: IndexPlace, delayMs = 0): Promise<void> {
  return services.queue.add([indexJob(stored, place, delayMs)]);
}

function delayAfter(headers: EventPage['headers'] = {}): number {
  const { 'x-ratelimit-remaining': remaining, 'x-ratelimit-reset': reset } = headers;
  return Number(remaining) < RESERVED_REQUESTS ? Number(reset) * 1000 - Date.now() : 0;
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

async function scoreOpen({ services, stored, repo, asOf }: Visit, issues: NumberedIssue[]): Promise<void> {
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

/** Notes which labels bots have set, so that nothing is learnt from them. */
async function indexEvents(visit: Visit, { page, urgent }: IndexTask): Promise<void> {
  const { services, stored, repo } = visit;
  const { botLabels, goesOnBefore, headers } = await readEventPage(repo, page);
  for (const [number, labels] of botLabels) await noteBotLabels(services.db, stored.id, number, labels);
  if (goesOnBefore === undefined || page >= LAST_EVENT_PAGE) return markLabelsIndexed(services.db, stored.id);
  await queuePage(visit, { pass: 'events', page: page + 1, urgent }, delayAfter(headers));
}

async function finishIssues(visit: Visit, { pass, urgent }: IndexTask): Promise<void> {
  const { services, stored, repo, asOf } = visit;
  await markIndexed(services.db, stored.id);
  const wantsLabels =
    pass || (await services.configs.of(stored, repo, asOf)).config.issues['suggest-labels'].length > 0;
  if (wantsLabels) await queuePage(visit, { pass: 'events', page: 1, urgent });
}

/** Stores one page of issues, newest first, and scores the open ones for the trends page. It writes nothing to GitHub. */
export async function indexPage(visit: Visit, task: IndexTask): Promise<void> {
  const { services, stored, repo } = visit;
  const { pass, page, cursor, urgent } = task;
  if (pass ? stored.labelsIndexed : stored.indexed) return;
  if (pass === 'events') return indexEvents(visit, task);
  if (pass === 'labels' && !(await lacksLabels(services.db, stored.id))) return finishIssues(visit, task);
  // A job of release 0.1.0 has no cursor, and cannot reach this far.
  if (page >= LAST_PAGE && !cursor) return finishIssues(visit, task);
  const { issues, repos } = repo.api.rest;
  const place = cursor ?? { page };
  const response = await unlessGone(issues.listForRepo({ state: 'all', per_page: PAGE_SIZE, ...place, ...repo.slug }));
  if (!response && !(await unlessGone(repos.get(repo.slug)))) {
    // An event that arrived after the repository was removed has brought its row back.
    return deleteRepositories(services.db, stored.installationId, stored.id);
  }
  const found = response?.data.flatMap(readable) ?? [];
  await saveIssues(services.db, stored.id, found.map(toIssueText));
  if (!pass) await scoreOpen(visit, found);
  const next = nextCursor(response?.headers.link);
  if (!response || !next || page >= LAST_PAGE) return finishIssues(visit, task);
  await queuePage(visit, { pass, page: page + 1, cursor: next, urgent }, delayAfter(response.headers));
}
