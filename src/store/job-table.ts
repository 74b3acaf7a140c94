import { and, count, eq, inArray, lte, min, ne, sql } from 'drizzle-orm';
import { jsonb, pgSchema, text, timestamp, uuid } from 'drizzle-orm/pg-core';
import type { Database } from './engine.js';
import { SET_ASIDE } from './queue.js';

// The two things that pg-boss has no call for: exact counts, and deleting by content.

const jobs = pgSchema('pgboss').table('job', {
  id: uuid('id').notNull(),
  name: text('name').notNull(),
  state: text('state').notNull(),
  data: jsonb('data'),
  createdOn: timestamp('created_on', { withTimezone: true }).notNull(),
});

export interface JobCounts {
  waiting: number;
  active: number;
  setAside: number;
  oldestWaitingSeconds: number;
}

export async function countJobs(db: Database): Promise<JobCounts> {
  const rows = await db
    .select({ name: jobs.name, state: jobs.state, count: count(), oldest: min(jobs.createdOn) })
    .from(jobs)
    .where(inArray(jobs.state, ['created', 'retry', 'active']))
    .groupBy(jobs.name, jobs.state);
  const counts = { waiting: 0, active: 0, setAside: 0, oldestWaitingSeconds: 0 };
  for (const row of rows) {
    const kind = row.name === SET_ASIDE ? 'setAside' : row.state === 'active' ? 'active' : 'waiting';
    counts[kind] += row.count;
    if (kind === 'waiting' && row.oldest) {
      counts.oldestWaitingSeconds = Math.max(counts.oldestWaitingSeconds, (Date.now() - row.oldest.getTime()) / 1000);
    }
  }
  return counts;
}

/** Deletes the jobs, in whatever state, whose data contains `part` and that were stored before the job `last`. */
export async function deleteJobsBefore(db: Database, last: string, part: object): Promise<void> {
  const storedAt = db.select({ at: jobs.createdOn }).from(jobs).where(eq(jobs.id, last));
  const matches = sql`${jobs.data} @> ${JSON.stringify(part)}::text::jsonb`;
  await db.delete(jobs).where(and(matches, ne(jobs.id, last), lte(jobs.createdOn, storedAt)));
}
