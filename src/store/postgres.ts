import { setTimeout as sleep } from 'node:timers/promises';
import { drizzle } from 'drizzle-orm/node-postgres';
import { migrate } from 'drizzle-orm/node-postgres/migrator';
import pg from 'pg';
import { InputError, messageOf } from '../model/errors.js';
import type { Engine } from './engine.js';

const CONNECT_ATTEMPTS = 10;
/** Refused, or still starting up. */
const NOT_UP_YET = ['ECONNREFUSED', '57P03'];
const MIGRATION_LOCK = "hashtext('proofgate migrations')";

async function connectPatiently(pool: pg.Pool): Promise<pg.PoolClient> {
  for (let attempt = 1; ; attempt++) {
    try {
      return await pool.connect();
    } catch (error) {
      const code = String((error as NodeJS.ErrnoException).code);
      if (attempt === CONNECT_ATTEMPTS || !NOT_UP_YET.includes(code)) {
        await pool.end();
        throw new InputError(`Cannot connect to PostgreSQL at DATABASE_URL: ${messageOf(error) || code}`);
      }
      await sleep(1000);
    }
  }
}

export async function openPostgres(connectionString: string, migrationsFolder: string): Promise<Engine> {
  const pool = new pg.Pool({
    connectionString,
    application_name: 'proofgate',
    connectionTimeoutMillis: 5000,
    query_timeout: 120_000,
    keepAlive: true,
  });
  // An unheard `error` would end the process. The query that meets a dead connection reports it.
  pool.on('error', () => {}).on('connect', (client) => client.on('error', () => {}));
  const client = await connectPatiently(pool);
  try {
    await client.query(`SELECT pg_advisory_lock(${MIGRATION_LOCK})`);
    await migrate(drizzle(client), { migrationsFolder });
  } finally {
    // Closing the connection releases the lock.
    client.release(true);
  }
  return {
    name: 'postgres',
    db: drizzle(pool),
    connection: { executeSql: (text, values) => pool.query(text, values) },
    tidy: async () => {},
    close: () => pool.end(),
  };
}
