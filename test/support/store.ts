import { join } from 'node:path';
import { afterAll, beforeAll } from 'vitest';
import { openEngine } from '../../src/store/open.js';
import { copyOfEmptyDatabase } from './database-template.js';
import { Postgres } from './postgres.js';
import { tempFolder } from './processes.js';

/** For a `describe`: gives an object whose `location` is a new, empty database once the tests run. */
export function useLocation(engineName) {
  const place = {};
  beforeAll(async () => {
    place.server = engineName === 'postgres' ? await Postgres.start() : undefined;
    place.location = place.server
      ? { url: await place.server.createDatabase() }
      : { folder: await copyOfEmptyDatabase(join(tempFolder(), 'data')) };
  });
  afterAll(() => place.server?.stop());
  return place;
}

/** The same, opened and migrated: `engine` and `db`. */
export function useStore(engineName) {
  const store = useLocation(engineName);
  beforeAll(async () => {
    store.engine = await openEngine(store.location);
    store.db = store.engine.db;
  });
  afterAll(() => store.engine.close());
  return store;
}
