// Records in test/fixtures/releases/<version>-<commit> all that a release stores: a database with a job of every kind
// and a verdict waiting, keys, a config, a queue of reports, the memory of sessions, comments and check runs.
// Run it once for each release, on a checkout of it:
//   npx tsx test/support/record-release.ts <folder>
import { execFileSync } from 'node:child_process';
import { cpSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { PgBoss } from 'pg-boss';
import { findClone } from '../../src/failure-reports/delivery/state.js';
import { prepareAction } from './action.js';
import { makeClone } from './agents.js';
import { KEY_SECRET, startApp } from './app.js';
import { GitHub } from './github/server.js';
import { findPostgres, Postgres } from './postgres.js';
import { ROOT, runNode, tempFolder, writeFiles } from './processes.js';
import { failure, missTool, seedRepository, seedWaitingPullRequest } from './released.js';
import { postReports } from './reports.js';

const release = resolve(process.argv[2] ?? '.');
const { version } = JSON.parse(readFileSync(join(release, 'package.json'), 'utf8'));
const commit = execFileSync('git', ['rev-parse', '--short=7', 'HEAD'], { cwd: release, encoding: 'utf8' }).trim();
const folder = join(ROOT, 'test/fixtures/releases', `${version}-${commit}`);
const cli = join(release, 'dist/cli.js');
const cwd = makeClone();
const env = { PROOFGATE_KEY_SECRET: KEY_SECRET, PROOFGATE_STATE_DIR: folder };
const run = async (...args) => (await runNode([cli, ...args], { cwd, env })).stdout;

await run('init');
await run('report', '--title', failure('queued').title);
const makeKey = async (scope) => JSON.parse(await run('key', 'acme/app', '--scope', scope, '--json'));
const keys = { report: await makeKey('report'), read: await makeKey('read'), revoked: await makeKey('report') };
const config = readFileSync(join(cwd, '.github/proofgate.yml'), 'utf8');

const state = tempFolder();
const hook = (input) => runNode([cli, 'hook'], { cwd, env: { PROOFGATE_STATE_DIR: state }, input });
for (const session of ['first', 'second']) await missTool(hook, session, { cwd, state });
cpSync(join(state, 'memory', findClone(cwd).key), join(folder, 'memory'), { recursive: true });

const [github, postgres] = await Promise.all([GitHub.start(), Postgres.start()]);
const url = await postgres.createDatabase();
const repo = seedRepository(github);
repo.files.main['.github/proofgate.yml'] = `${config}\nrevoked-keys: [${keys.revoked.id}]`;
const app = await startApp(github, { cli, env: { DATABASE_URL: url } });
const report = (name) => postReports(app, 'acme/app', keys.report.key, { reports: [failure(name)] });
const say = (number, body) =>
  app.send('issue_comment', repo.issueEvent('created', number, { comment: repo.addComment(number, 'reporter', body) }));

await runNode(
  [join(release, 'dist/action.js')],
  prepareAction(github, 'pull_request', repo.pullEvent('opened', repo.pulls.get(5))),
);
await app.send('issues', repo.issueEvent('opened', 1), 'finished');
await report('filed');
await app.idle();
await say(1, '/report-issue bug Export drops a row\nIt has 2 rows, not 3.');
await app.idle();
repo.hasIssues = false;
await report('set-aside');
await app.idle();

const waiting = seedWaitingPullRequest(github);
waiting.repo.addWorkflowRun('CI', waiting.pull.head.sha, { test: 'running' });
await app.send('pull_request', waiting.repo.pullEvent('opened', waiting.pull));
await app.idle();

const boss = await new PgBoss({ connectionString: url, schedule: false, registerInstance: false }).start();
await boss.pauseQueue('work');
await app.send('issues', repo.issueEvent('opened', 2));
await say(3, '/score');
await app.send('issues', repo.issueEvent('deleted', 4));
await app.send('installation', repo.event({ action: 'created', repositories: [repo.toJSON()] }));
await app.send('installation', { action: 'deleted', installation: { id: 99 } });
await report('waiting');
const repository = { id: repo.id, name: repo.fullName, installationId: repo.installationId };
const refresh = { kind: 'refresh', repository, number: 1, v: 1, receivedAt: new Date().toISOString() };
await boss.send('work', refresh, { singletonKey: `issue ${repo.id} 1` });
await app.stop();
await boss.resumeQueue('work');
await boss.stop();

const args = ['--no-owner', '--no-privileges', '--no-comments', '--column-inserts', url];
const dump = execFileSync(join(findPostgres(), 'pg_dump'), args, { encoding: 'utf8' });
// Without psql's own commands, and the session settings that would outlive the restore in PGlite.
const plain = dump.replace(/^(--|\\|SELECT pg_catalog\.set_config).*\n/gm, '').replace(/\n{3,}/g, '\n\n');
const { comments, checkRuns, labelEvents } = repo;
const onGitHub = { issues: [...repo.issues.values()], comments, checkRuns, labelEvents };
const asJson = (value) => `${JSON.stringify(value, null, 2)}\n`;
writeFiles(folder, {
  'database.sql': plain.trimStart(),
  'proofgate.yml': config,
  'keys.json': asJson(keys),
  'github.json': asJson(onGitHub),
  'waiting.json': asJson({ checkRuns: waiting.repo.checkRuns, workflowRuns: waiting.repo.workflowRuns }),
});
await Promise.all([github.stop(), postgres.stop()]);
