import { and, eq, lt, lte, sql } from 'drizzle-orm';
import type { Watch } from '../model/watch.js';
import type { Database } from './engine.js';
import type { RepositoryAddress } from './repositories.js';
import { repositories, watches } from './schema.js';
import { storable } from './storable.js';

export async function findWatch(db: Database, repositoryId: number, sha: string): Promise<Watch | undefined> {
  const [row] = await db
    .select({ state: watches.state })
    .from(watches)
    .where(and(eq(watches.repositoryId, repositoryId), eq(watches.sha, sha)));
  return row?.state;
}

/** Without `lookInMs`, only a webhook brings the App back to the commit. */
export async function saveWatch(
  db: Database,
  repositoryId: number,
  sha: string,
  state: Watch,
  lookInMs: number | undefined,
): Promise<void> {
  const lookAt = lookInMs === undefined ? null : new Date(Date.now() + lookInMs);
  const set = { state: storable(state), lookAt, savedAt: new Date() };
  await db
    .insert(watches)
    .values({ repositoryId, sha, ...set })
    .onConflictDoUpdate({ target: [watches.repositoryId, watches.sha], set });
}

/** Gives the commits that are due for a look. Each is also rescheduled, so that it comes up again if its job fails. */
export function takeDueWatches(db: Database): Promise<{ repository: RepositoryAddress; sha: string }[]> {
  const { id, name, installationId } = repositories;
  return db
    .update(watches)
    .set({ lookAt: sql`now() + greatest(interval '1 minute', now() - ${watches.savedAt})` })
    .from(repositories)
    .where(and(eq(id, watches.repositoryId), lte(watches.lookAt, new Date())))
    .returning({ repository: { id, name, installationId }, sha: watches.sha });
}

export async function dropOldWatches(db: Database): Promise<void> {
  await db.delete(watches).where(lt(watches.savedAt, sql`now() - interval '14 days'`));
}
