import { and, eq, gt, inArray, isNull, or, type SQLWrapper } from 'drizzle-orm';
import type { Database } from './engine.js';
import { names } from './schema.js';

// A name can pass from one repository to another. Keys are made for a name, and this history says whose they are.

const isHeld = isNull(names.lostAt);

/** Notes that the repository has this name now. So it has no other, and no other repository has this one. */
export async function noteName(db: Database, repositoryId: number, name: string): Promise<void> {
  const held = await db
    .select()
    .from(names)
    .where(and(isHeld, or(eq(names.name, name), eq(names.repositoryId, repositoryId))));
  const outdated = held.filter((row) => row.name !== name || row.repositoryId !== repositoryId).map(({ id }) => id);
  if (outdated.length > 0) await db.update(names).set({ lostAt: new Date() }).where(inArray(names.id, outdated));
  if (outdated.length === held.length) await db.insert(names).values({ name, repositoryId });
}

/** For a name that GitHub still redirects to the repository. */
export async function noteFormerName(db: Database, repositoryId: number, name: string): Promise<void> {
  await db.insert(names).values({ name, repositoryId, lostAt: new Date() });
}

export async function loseNames(db: Database, repositoryIds: SQLWrapper): Promise<void> {
  await db
    .update(names)
    .set({ lostAt: new Date() })
    .where(and(isHeld, inArray(names.repositoryId, repositoryIds)));
}

/** The id of the repository that had the name at that time or, if none had, of the next to have it. */
export async function holderAt(db: Database, name: string, time: Date): Promise<number | undefined> {
  const [first] = await db
    .select({ id: names.repositoryId })
    .from(names)
    .where(and(eq(names.name, name), or(isHeld, gt(names.lostAt, time))))
    .orderBy(names.id)
    .limit(1);
  return first?.id;
}

/** Every name of every repository that has had this one. */
export async function relatedNames(db: Database, name: string): Promise<string[]> {
  const holders = db.select({ id: names.repositoryId }).from(names).where(eq(names.name, name));
  const rows = await db.selectDistinct({ name: names.name }).from(names).where(inArray(names.repositoryId, holders));
  return rows.map((row) => row.name);
}
