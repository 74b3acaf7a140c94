import { packageFile } from '../files/package-file.js';
import type { DatabaseLocation, Engine } from './engine.js';

/** Loads only the engine in use. */
export async function openEngine(location: DatabaseLocation): Promise<Engine> {
  const migrations = packageFile('migrations');
  return 'url' in location
    ? (await import('./postgres.js')).openPostgres(location.url, migrations)
    : (await import('./pglite.js')).openPglite(location.folder, migrations);
}
