import { lt, sql } from 'drizzle-orm';
import type { Database } from './engine.js';
import { keyUses } from './schema.js';

const HOUR = sql`interval '1 hour'`;

/** Adds to a key's uses in the hour since its first, and says what they come to and when that hour ends. */
export async function useKey(db: Database, keyId: string, uses: number): Promise<{ count: number; resetsIn: number }> {
  const over = sql`${keyUses.since} <= now() - ${HOUR}`;
  const [row] = await db
    .insert(keyUses)
    .values({ keyId, count: uses })
    .onConflictDoUpdate({
      target: keyUses.keyId,
      set: {
        since: sql`case when ${over} then now() else ${keyUses.since} end`,
        count: sql`case when ${over} then 0 else ${keyUses.count} end + ${uses}`,
      },
    })
    .returning({
      count: keyUses.count,
      resetsIn: sql`ceil(extract(epoch from ${keyUses.since} + ${HOUR} - now()))`.mapWith(Number),
    });
  return row ?? { count: uses, resetsIn: 0 };
}

export async function dropOldKeyUses(db: Database): Promise<void> {
  await db.delete(keyUses).where(lt(keyUses.since, sql`now() - ${HOUR}`));
}
