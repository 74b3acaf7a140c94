import { existsSync } from 'node:fs';
import { mkdir, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { PGlite } from '@electric-sql/pglite';
import { drizzle } from 'drizzle-orm/pglite';
import { migrate } from 'drizzle-orm/pglite/migrator';
import { fromPglite } from 'pg-boss';
import { InputError, messageOf } from '../model/errors.js';
import type { Engine } from './engine.js';
import { lockFolder } from './folder-lock.js';

/** A first start that was killed leaves half a database, which holds nothing yet and is made again. */
async function openOrCreate(folder: string): Promise<PGlite> {
  const data = join(folder, 'pglite');
  const unfinished = join(folder, 'pglite.unfinished');
  if (!existsSync(data) || existsSync(unfinished)) {
    await writeFile(unfinished, '');
    await rm(data, { recursive: true, force: true });
  }
  const client = await PGlite.create(data);
  await rm(unfinished, { force: true });
  return client;
}

export async function openPglite(folder: string, migrationsFolder: string): Promise<Engine> {
  let unlock: (() => Promise<void>) | undefined;
  try {
    await mkdir(folder, { recursive: true, mode: 0o700 });
    unlock = await lockFolder(folder);
    const client = await openOrCreate(folder);
    const db = drizzle(client);
    await migrate(db, { migrationsFolder });
    return {
      name: 'pglite',
      db,
      connection: fromPglite(client),
      // PGlite has no background processes, so no autovacuum and no checkpointer.
      async tidy() {
        await client.exec('VACUUM ANALYZE');
        await client.exec('CHECKPOINT');
      },
      async close() {
        await client.close();
        await unlock?.();
      },
    };
  } catch (error) {
    await unlock?.();
    if (error instanceof InputError) throw error;
    throw new InputError(`Cannot open the database in ${folder} (PROOFGATE_DATA_DIR): ${messageOf(error)}`);
  }
}
