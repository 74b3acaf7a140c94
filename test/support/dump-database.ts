// Writes test/fixtures/databases/<version>.sql: a database as the built App leaves it, with a job of every kind
// waiting. Run it once for each release that changes what is stored: npx tsx test/support/dump-database.ts
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PgBoss } from 'pg-boss';
import manifest from '../../package.json' with { type: 'json' };
import { toJob } from '../../src/app/jobs.js';
import { startApp } from './app.js';
import { GitHub } from './github/server.js';
import { findPostgres, Postgres } from './postgres.js';
import { ROOT } from './processes.js';
import { failure, seedRepository } from './released-database.js';

const [github, postgres] = await Promise.all([GitHub.start(), Postgres.start()]);
const url = await postgres.createDatabase();
const repo = seedRepository(github);
const app = await startApp(github, { env: { DATABASE_URL: url } });
const headers = { authorization: `Bearer ${await app.key()}` };
const report = (name) =>
  fetch(`${app.url}/api/repos/acme/app/reports`, {
    method: 'POST',
    headers,
    body: JSON.stringify({ reports: [failure(name)] }),
  });

await app.send('issues', repo.issueEvent('opened', 1), 'finished');
await report('filed');
await app.idle();
repo.hasIssues = false;
await report('set-aside');
await app.idle();

const boss = await new PgBoss({ connectionString: url, schedule: false, registerInstance: false }).start();
await boss.pauseQueue('work');
const comment = repo.addComment(3, 'reporter', '/score');
const installation = { id: repo.installationId };
await app.send('issues', repo.issueEvent('opened', 2));
await app.send('issue_comment', repo.issueEvent('created', 3, { comment }));
await app.send('issues', repo.issueEvent('deleted', 4));
await app.send('installation', { action: 'created', installation, repositories: [repo.toJSON()] });
await app.send('installation', { action: 'deleted', installation: { id: 99 } });
await report('waiting');
const repository = { id: repo.id, name: repo.fullName, installationId: repo.installationId };
const { key, data } = toJob('', { kind: 'refresh', repository, number: 1 });
await boss.send('work', data, { singletonKey: key });
await app.stop();
await boss.resumeQueue('work');
await boss.stop();

const args = ['--no-owner', '--no-privileges', '--no-comments', '--column-inserts', url];
const dump = execFileSync(join(findPostgres(), 'pg_dump'), args, { encoding: 'utf8' });
// Without psql's own commands, and the session settings that would outlive the restore in PGlite.
const plain = dump.replace(/^(--|\\|SELECT pg_catalog\.set_config).*\n/gm, '').replace(/\n{3,}/g, '\n\n');
writeFileSync(join(ROOT, `test/fixtures/databases/${manifest.version}.sql`), plain.trimStart());
await Promise.all([github.stop(), postgres.stop()]);
