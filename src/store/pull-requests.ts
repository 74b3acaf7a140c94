import { and, arrayOverlaps, desc, eq, gt, lt, sql } from 'drizzle-orm';
import type { Sketch } from '../model/sketch.js';
import type { Database } from './engine.js';
import { pullRequests, repositories } from './schema.js';
import { storable } from './storable.js';

export interface KeyedSketch {
  sketch: Sketch;
  keys: number[];
}

const ofRepository = (id: number) => eq(pullRequests.repositoryId, id);
const isOne = (id: number, number: number) => and(ofRepository(id), eq(pullRequests.number, number));

function toRow(repositoryId: number, { sketch, keys }: KeyedSketch): typeof pullRequests.$inferInsert {
  return { repositoryId, number: sketch.number, sketch: storable(sketch), keys, isWhole: sketch.change !== undefined };
}

export async function findSketch(db: Database, repositoryId: number, number: number): Promise<Sketch | undefined> {
  const [row] = await db.select({ sketch: pullRequests.sketch }).from(pullRequests).where(isOne(repositoryId, number));
  return row?.sketch;
}

export async function saveSketch(db: Database, repositoryId: number, keyed: KeyedSketch): Promise<void> {
  const row = toRow(repositoryId, keyed);
  await db
    .insert(pullRequests)
    .values(row)
    .onConflictDoUpdate({ target: [pullRequests.repositoryId, pullRequests.number], set: row });
}

/** What a verdict has stored is newer than any listing, and stays. */
export async function addOutlines(db: Database, repositoryId: number, outlines: KeyedSketch[]): Promise<void> {
  const rows = outlines.map((keyed) => toRow(repositoryId, keyed));
  if (rows.length > 0) await db.insert(pullRequests).values(rows).onConflictDoNothing();
}

/** Adds the diff to an outline, unless a verdict has stored it meanwhile, or the pull request has closed. */
export async function completeSketch(db: Database, repositoryId: number, keyed: KeyedSketch): Promise<void> {
  await db
    .update(pullRequests)
    .set(toRow(repositoryId, keyed))
    .where(and(isOne(repositoryId, keyed.sketch.number), eq(pullRequests.isWhole, false)));
}

export async function deleteSketch(db: Database, repositoryId: number, number: number): Promise<void> {
  await db.delete(pullRequests).where(isOne(repositoryId, number));
}

/** The newest of those whose files have not been read. */
export async function listOutlines(db: Database, repositoryId: number, limit: number): Promise<Sketch[]> {
  const rows = await db
    .select({ sketch: pullRequests.sketch })
    .from(pullRequests)
    .where(and(ofRepository(repositoryId), eq(pullRequests.isWhole, false)))
    .orderBy(desc(pullRequests.number))
    .limit(limit);
  return rows.map(({ sketch }) => sketch);
}

export interface SketchQuery {
  keys: number[];
  /** Which side of `number` to look on. */
  side: 'earlier' | 'later';
  number: number;
  limit: number;
}

/** Those that share the most keys. A negative key, which is an issue, outweighs all others. */
export async function listSketchesSharing(db: Database, repositoryId: number, query: SketchQuery): Promise<Sketch[]> {
  const { keys, side, number, limit } = query;
  if (keys.length === 0) return [];
  const shared = sql`(select sum(case when key < 0 then 1000 else 1 end) from unnest(${pullRequests.keys}) as key where key in ${keys})`;
  const onSide = (side === 'earlier' ? lt : gt)(pullRequests.number, number);
  const rows = await db
    .select({ sketch: pullRequests.sketch })
    .from(pullRequests)
    .where(and(ofRepository(repositoryId), onSide, arrayOverlaps(pullRequests.keys, keys)))
    .orderBy(desc(shared), desc(pullRequests.number))
    .limit(limit);
  return rows.map(({ sketch }) => sketch);
}

export async function markPullsIndexed(db: Database, id: number): Promise<void> {
  await db.update(repositories).set({ pullsIndexed: true }).where(eq(repositories.id, id));
}
