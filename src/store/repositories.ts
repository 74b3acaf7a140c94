import { and, desc, eq, lte } from 'drizzle-orm';
import type { Database } from './engine.js';
import { repositories } from './schema.js';
import { storable } from './storable.js';

export type StoredRepository = typeof repositories.$inferSelect;
export type RepositoryAddress = Pick<StoredRepository, 'id' | 'installationId' | 'name'>;

/** A name can pass to another repository, so the one that took it last is meant. */
export async function findRepository(db: Database, name: string): Promise<StoredRepository | undefined> {
  const [row] = await db
    .select()
    .from(repositories)
    .where(eq(repositories.name, name))
    .orderBy(desc(repositories.namedAt))
    .limit(1);
  return row;
}

/** Notes a repository as it was at `namedAt`, unless something newer is known, and returns what is known. */
export async function trackRepository(
  db: Database,
  { id, name, installationId }: RepositoryAddress,
  namedAt: Date,
): Promise<StoredRepository> {
  const [known] = await db.select().from(repositories).where(eq(repositories.id, id));
  if (known && (known.namedAt > namedAt || (known.name === name && known.installationId === installationId))) {
    return known;
  }
  const set = { name, installationId, namedAt };
  await db
    .insert(repositories)
    .values({ id, ...set })
    .onConflictDoUpdate({ target: repositories.id, set, setWhere: lte(repositories.namedAt, namedAt) });
  return trackRepository(db, { id, name, installationId }, namedAt);
}

export async function updateRepository(
  db: Database,
  id: number,
  change: Partial<Pick<StoredRepository, 'indexed' | 'revokedKeys'>>,
): Promise<void> {
  await db.update(repositories).set(storable(change)).where(eq(repositories.id, id));
}

/** Deletes an installation's repositories, or one of them, with their issues, scores and reports. */
export async function deleteRepositories(db: Database, installationId: number, id?: number): Promise<void> {
  const one = id === undefined ? undefined : eq(repositories.id, id);
  await db.delete(repositories).where(and(eq(repositories.installationId, installationId), one));
}
