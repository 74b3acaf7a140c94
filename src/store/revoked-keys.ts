import { and, eq } from 'drizzle-orm';
import type { Database } from './engine.js';
import { revokedKeys } from './schema.js';
import { storable } from './storable.js';

/** For good: a key that leaves the config's list again stays revoked. */
export async function revokeKeys(db: Database, repositoryId: number, keyIds: string[]): Promise<void> {
  const rows = keyIds.map((keyId) => ({ repositoryId, keyId: keyId.trim().toLowerCase() }));
  if (rows.length > 0) await db.insert(revokedKeys).values(storable(rows)).onConflictDoNothing();
}

export async function isRevoked(db: Database, repositoryId: number, keyId: string): Promise<boolean> {
  return (
    (await db.$count(revokedKeys, and(eq(revokedKeys.repositoryId, repositoryId), eq(revokedKeys.keyId, keyId)))) > 0
  );
}
