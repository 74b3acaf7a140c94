import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PGlite } from '@electric-sql/pglite';
import pg from 'pg';
import { describe, expect, it, onTestFinished } from 'vitest';
import { startApp, WEBHOOK_SECRET } from '../support/app.js';
import { dashboard, requestsTo } from '../support/app-fixture.js';
import { copyOfEmptyDatabase } from '../support/database-template.js';
import { GitHub } from '../support/github/server.js';
import { ENGINES } from '../support/postgres.js';
import { ROOT, runCli, tempFolder } from '../support/processes.js';
import { failure, seedRepository } from '../support/released-database.js';
import { useLocation } from '../support/store.js';

const DUMPS = join(ROOT, 'test/fixtures/databases');
/** The dump's jobs would otherwise pass their retention as the years go by. */
const AS_OF_TODAY = `UPDATE pgboss.job SET keep_until = now() + interval '1 day',
  completed_on = CASE WHEN completed_on IS NOT NULL THEN now() END`;

async function restore({ url, folder }, file) {
  const script = `${readFileSync(join(DUMPS, file), 'utf8')}\n${AS_OF_TODAY}`;
  if (url) {
    const pool = new pg.Pool({ connectionString: url });
    return pool.query(script).finally(() => pool.end());
  }
  const database = await PGlite.create(join(folder, 'pglite'));
  return database.exec(script).finally(() => database.close());
}

describe.each(readdirSync(DUMPS).flatMap((file) => ENGINES.map((engine) => [file, engine])))(
  'the database %s on %s',
  (file, engineName) => {
    const place = useLocation(engineName);

    it('opens with its history, and its jobs are worked off', async () => {
      await restore(place.location, file);
      const github = await GitHub.start();
      const repo = seedRepository(github);
      const app = await startApp(github, { dataDir: place.location.folder, env: { DATABASE_URL: place.location.url } });
      onTestFinished(() => Promise.all([app.kill(), github.stop()]));
      await app.idle();
      const filed = () => [...repo.issues.values()].slice(4).map(({ title }) => title);
      expect([1, 2, 3].map((number) => repo.commentsOn(number).length)).toEqual([0, 1, 1]);
      expect(filed()).toEqual([failure('waiting').title]);

      const page = await (await dashboard(app, 'acme/app', await app.key('acme/app', 'read'))).text();
      expect(page).toContain('Scored before');
      expect(page).toContain(failure('filed').title);
      expect(page).not.toContain('Deleted and waiting');

      await app.send('issues', repo.issueEvent('opened', 1), 'finished');
      const retried = await runCli(['jobs', '--retry', '--url', app.url], { env: { WEBHOOK_SECRET } });
      await app.idle();
      expect(retried.stdout).toBe('Queued 1 job again.\n');
      expect(filed().at(-1)).toBe(failure('set-aside').title);
      expect(requestsTo(repo)).not.toContain('POST /issues/1/comments');
    });
  },
);

it('still bundles the PostgreSQL that wrote the released PGlite folders', async () => {
  // Another major version cannot open them, so an upgrade of PGlite that changes this needs a conversion.
  const folder = await copyOfEmptyDatabase(tempFolder());
  expect(readFileSync(join(folder, 'pglite/PG_VERSION'), 'utf8')).toBe('19\n');
});
