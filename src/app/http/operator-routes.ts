import type { IncomingMessage } from 'node:http';
import { sql } from 'drizzle-orm';
import { countJobs } from '../../store/job-table.js';
import { listSetAside, retrySetAside } from '../../store/set-aside.js';
import { describeTask } from '../jobs.js';
import { isSameSecret, operatorToken } from '../keys.js';
import type { Services } from '../services.js';
import { credential } from './access.js';
import { json, Refusal, type Route, within } from './exchange.js';

const DATABASE_WAIT_MS = 3000;

export interface ListedJob {
  id: string;
  task: string;
  failedAt: string;
  error: string;
}

const ifAnswered = <T>(query: Promise<T>): Promise<T | undefined> =>
  within(DATABASE_WAIT_MS, query).catch(() => undefined);

/** Ready means that a webhook could be stored now. GitHub's health is no part of that. */
export const checkHealth: Route = async ({ db }) => {
  if (await ifAnswered(db.execute(sql`select 1`))) return json(200, { status: 'ready' });
  throw new Refusal(503, 'The database does not answer.');
};

export const showMetrics: Route = async ({ db, metrics, pacer, research }) => ({
  status: 200,
  headers: { 'content-type': 'text/plain; version=0.0.4; charset=utf-8' },
  body: metrics.render(await ifAnswered(countJobs(db)), pacer.paused().length, research.issuesInMemory),
});

function assertOperator({ settings }: Services, request: IncomingMessage): void {
  if (isSameSecret(credential(request), operatorToken(settings.webhookSecret))) return;
  throw new Refusal(401, "Run `proofgate jobs` with the App's own WEBHOOK_SECRET.", { 'www-authenticate': 'Bearer' });
}

export const listJobs: Route = async (services, request) => {
  assertOperator(services, request);
  const jobs = (await listSetAside(services.queue)).map(
    ({ id, data, failedAt, error }): ListedJob => ({
      id,
      task: describeTask(data),
      failedAt: failedAt.toISOString(),
      error,
    }),
  );
  return json(200, jobs);
};

/** Retries the jobs that the query names, or else all of them. */
export const retryJobs: Route = async (services, request) => {
  assertOperator(services, request);
  const wanted = new URLSearchParams(request.url?.split('?')[1]).getAll('id');
  const known = (await listSetAside(services.queue)).map(({ id }) => id);
  const unknown = wanted.find((id) => !known.includes(id));
  if (unknown !== undefined) throw new Refusal(404, `No job ${unknown} is set aside.`);
  return json(200, { retried: await retrySetAside(services.queue, wanted.length > 0 ? wanted : known) });
};
