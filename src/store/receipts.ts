import { eq, lt, sql } from 'drizzle-orm';
import type { Database } from './engine.js';
import { receipts } from './schema.js';

export async function noteReceipt(db: Database, delivery: string): Promise<void> {
  await db.insert(receipts).values({ delivery }).onConflictDoNothing();
}

export async function hasReceipt(db: Database, delivery: string): Promise<boolean> {
  return (await db.$count(receipts, eq(receipts.delivery, delivery))) > 0;
}

/** GitHub keeps a delivery for 7 days at most. */
export async function dropOldReceipts(db: Database): Promise<void> {
  await db.delete(receipts).where(lt(receipts.at, sql`now() - interval '8 days'`));
}
