import { and, eq } from 'drizzle-orm';
import type { Database } from './engine.js';
import { loseNames, noteName } from './names.js';
import { repositories } from './schema.js';

export type StoredRepository = typeof repositories.$inferSelect;
export type RepositoryAddress = Pick<StoredRepository, 'id' | 'installationId' | 'name'>;

export async function getRepository(db: Database, id: number): Promise<StoredRepository | undefined> {
  return (await db.select().from(repositories).where(eq(repositories.id, id)))[0];
}

/** Stores a repository as an event has it, unless it is known. An event may be older than a rename. */
export async function addRepository(db: Database, address: RepositoryAddress): Promise<StoredRepository> {
  const known = await getRepository(db, address.id);
  if (known) return known;
  await db
    .insert(repositories)
    .values({ ...address, addedAt: new Date() })
    .onConflictDoNothing();
  return addRepository(db, address);
}

/** Stores where GitHub has just said that a repository is. */
export async function placeRepository(db: Database, address: RepositoryAddress): Promise<StoredRepository> {
  const { id, name, installationId } = address;
  const known = await addRepository(db, address);
  if (known.name !== name || known.installationId !== installationId)
    await db.update(repositories).set({ name, installationId }).where(eq(repositories.id, id));
  await noteName(db, id, name);
  return { ...known, name, installationId };
}

export async function markIndexed(db: Database, id: number): Promise<void> {
  await db.update(repositories).set({ indexed: true }).where(eq(repositories.id, id));
}

export async function markLabelsIndexed(db: Database, id: number): Promise<void> {
  await db.update(repositories).set({ labelsIndexed: true }).where(eq(repositories.id, id));
}

/** Deletes an installation's repositories, or one of them, with their issues, scores and reports. */
export async function deleteRepositories(db: Database, installationId: number, id?: number): Promise<void> {
  const one = id === undefined ? undefined : eq(repositories.id, id);
  const chosen = and(eq(repositories.installationId, installationId), one);
  await loseNames(db, db.select({ id: repositories.id }).from(repositories).where(chosen));
  await db.delete(repositories).where(chosen);
}
