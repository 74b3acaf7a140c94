import type { PgDatabase, PgQueryResultHKT } from 'drizzle-orm/pg-core';
import type { Db } from 'pg-boss';

export type Database = PgDatabase<PgQueryResultHKT>;

/** An open, migrated database. Everything above this is the same for both engines. */
export interface Engine {
  name: 'pglite' | 'postgres';
  db: Database;
  /** The same connection, as pg-boss takes it. */
  connection: Db;
  /** Reclaims space, where the engine does not do so by itself. */
  tidy(): Promise<void>;
  close(): Promise<void>;
}

export type DatabaseLocation = { url: string } | { folder: string };
