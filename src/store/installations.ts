import { and, eq, gt, isNotNull, type SQL, sql } from 'drizzle-orm';
import type { Database } from './engine.js';
import { installations } from './schema.js';

// All times here are the database's, so that processes with different clocks agree.

const { id: ID, nextWriteAt, pausedUntil, removedAt } = installations;
const fromNow = (ms: number): SQL => sql`now() + ${Math.ceil(ms)}::float8 * interval '1 millisecond'`;
const msUntil = (moment: unknown): SQL<number> => sql`extract(epoch from ${moment} - now()) * 1000`.mapWith(Number);

/** Takes the installation's turn to write and returns 0, or else returns how long to wait before asking again. */
export async function takeWriteTurn(db: Database, id: number, intervalMs: number): Promise<number> {
  const set = { nextWriteAt: fromNow(intervalMs) };
  const taken = await db
    .insert(installations)
    .values({ id, ...set })
    .onConflictDoUpdate({ target: ID, set, setWhere: sql`coalesce(${nextWriteAt} <= now(), true)` })
    .returning({ id: ID });
  if (taken.length > 0) return 0;
  const [row] = await db
    .select({ wait: msUntil(nextWriteAt) })
    .from(installations)
    .where(eq(ID, id));
  return Math.max(1, Math.ceil(row?.wait ?? 0));
}

/** Counts the interval from now, when the write has been answered. */
export async function endWriteTurn(db: Database, id: number, intervalMs: number): Promise<void> {
  await db
    .update(installations)
    .set({ nextWriteAt: fromNow(intervalMs) })
    .where(eq(ID, id));
}

export async function pauseInstallation(db: Database, id: number, ms: number): Promise<void> {
  await db
    .insert(installations)
    .values({ id, pausedUntil: fromNow(ms) })
    .onConflictDoUpdate({ target: ID, set: { pausedUntil: sql`greatest(${pausedUntil}, ${fromNow(ms)})` } });
}

export function pausedInstallations(db: Database): Promise<{ id: number; remainingMs: number }[]> {
  return db
    .select({ id: ID, remainingMs: msUntil(pausedUntil) })
    .from(installations)
    .where(gt(pausedUntil, sql`now()`));
}

export async function markRemoved(db: Database, id: number): Promise<void> {
  const set = { removedAt: sql`now()` };
  await db
    .insert(installations)
    .values({ id, ...set })
    .onConflictDoUpdate({ target: ID, set });
}

export async function wasRemoved(db: Database, id: number): Promise<boolean> {
  return (await db.$count(installations, and(eq(ID, id), isNotNull(removedAt)))) > 0;
}
