import { eq } from 'drizzle-orm';
import type { Database } from './engine.js';
import { facts } from './schema.js';

type FactName = 'caught-up-to' | `login-of-app-${number}`;

export async function readFact(db: Database, name: FactName): Promise<string | undefined> {
  return (await db.select().from(facts).where(eq(facts.name, name)))[0]?.value;
}

export async function writeFact(db: Database, name: FactName, value: string): Promise<void> {
  await db.insert(facts).values({ name, value }).onConflictDoUpdate({ target: facts.name, set: { value } });
}
