import { cpSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PGlite } from '@electric-sql/pglite';
import pg from 'pg';
import { describe, expect, it, onTestFinished } from 'vitest';
import { findClone } from '../../src/failure-reports/delivery/state.js';
import { runAction } from '../support/action.js';
import { makeClone } from '../support/agents.js';
import { startApp, WEBHOOK_SECRET } from '../support/app.js';
import { dashboard, openIssue, requestsTo } from '../support/app-fixture.js';
import { copyOfEmptyDatabase } from '../support/database-template.js';
import { GitHub } from '../support/github/server.js';
import { ABOUT_EXPORT, labelledIssues } from '../support/labelled.js';
import { ENGINES } from '../support/postgres.js';
import { ROOT, runCli, tempFolder } from '../support/processes.js';
import { failure, missTool, seedRepository, seedWaitingPullRequest } from '../support/released.js';
import { postReports } from '../support/reports.js';
import { SOURCE_FILES } from '../support/samples.js';
import { useLocation } from '../support/store.js';

const RELEASES = join(ROOT, 'test/fixtures/releases');
const read = (version, file) => readFileSync(join(RELEASES, version, file), 'utf8');
/** The first release had no memory of sessions, and its App judged no pull requests. */
const has = (version, file) => existsSync(join(RELEASES, version, file));
/** The dump's jobs would otherwise pass their retention as the years go by. */
const AS_OF_TODAY = `UPDATE pgboss.job SET keep_until = now() + interval '1 day',
  completed_on = CASE WHEN completed_on IS NOT NULL THEN now() END;`;
const WATCHED_TODAY = 'UPDATE public.watches SET saved_at = now(), look_at = now()';

async function restore({ url, folder }, version) {
  const script = `${read(version, 'database.sql')}\n${AS_OF_TODAY}${has(version, 'waiting.json') ? WATCHED_TODAY : ''}`;
  if (url) {
    const pool = new pg.Pool({ connectionString: url });
    return pool.query(script).finally(() => pool.end());
  }
  const database = await PGlite.create(join(folder, 'pglite'));
  return database.exec(script).finally(() => database.close());
}

/** GitHub as the release left it. The config no longer lists the revoked key, so only the database knows of that. */
function restoreRepository(github, version) {
  const repo = seedRepository(github);
  const { issues, ...rows } = JSON.parse(read(version, 'github.json'));
  for (const { labels, ...issue } of issues) repo.addIssue({ ...issue, labels: labels.map(({ name }) => name) });
  repo.files.main['.github/proofgate.yml'] = read(version, 'proofgate.yml');
  // New rows must not take the ids of recorded ones.
  while (github.nextId() < 5000);
  return Object.assign(repo, rows);
}

/** Its tests fail while the App is down for the upgrade, so only the stored watch can lead to a verdict. */
function restoreWaiting(github, version) {
  const { repo, pull } = seedWaitingPullRequest(github);
  Object.assign(repo, JSON.parse(read(version, 'waiting.json')));
  repo.setJob(repo.workflowRuns[0], 'test', 'failure');
  return () => repo.verdictsOn(pull.head.sha).map(({ status, conclusion }) => conclusion ?? status);
}

describe.each(readdirSync(RELEASES).flatMap((version) => ENGINES.map((engine) => [version, engine])))(
  'what release %s stored, on %s',
  (version, engineName) => {
    const place = useLocation(engineName);

    it('all goes on working: database, jobs, keys, config, queue, comments and check run', async () => {
      await restore(place.location, version);
      const github = await GitHub.start();
      const repo = restoreRepository(github, version);
      const verdicts = has(version, 'waiting.json') && restoreWaiting(github, version);
      const keys = JSON.parse(read(version, 'keys.json'));
      const known = repo.issues.size;
      const filed = () => [...repo.issues.values()].slice(known).map(({ title }) => title);
      const app = await startApp(github, { dataDir: place.location.folder, env: { DATABASE_URL: place.location.url } });
      onTestFinished(() => Promise.all([app.kill(), github.stop()]));
      await app.idle();
      expect([2, 3].map((number) => repo.commentsOn(number).filter(({ user }) => user.type === 'Bot').length)).toEqual([
        1, 1,
      ]);
      expect(filed()).toEqual([failure('waiting').title]);

      const page = await (await dashboard(app, 'acme/app', keys.read.key)).text();
      expect(page).toContain('Scored before');
      expect(page).toContain(failure('filed').title);
      expect(page).not.toContain('Deleted and waiting');

      const again = { reports: [failure('filed')] };
      expect((await postReports(app, 'acme/app', keys.revoked.key, again)).status).toBe(401);
      expect((await postReports(app, 'acme/app', keys.report.key, again)).status).toBe(202);
      const [sticky, command] = repo.commentsOn(1);
      await app.send('issues', repo.issueEvent('opened', 1), 'finished');
      await app.send('issue_comment', repo.issueEvent('created', 1, { comment: command }));
      repo.issues.get(1).body = 'Export fails on version 2.1.0. Please fix this.';
      await app.send('issues', repo.issueEvent('edited', 1));
      const retried = await runCli(['jobs', '--retry', '--url', app.url], { env: { WEBHOOK_SECRET } });
      await app.idle();
      expect(retried.stdout).toBe('Queued 1 job again.\n');
      expect(repo.issues.get(6).body).toContain('2 times');
      expect(requestsTo(repo)).toContain(`PATCH /issues/comments/${sticky.id}`);
      expect(requestsTo(repo)).not.toContain('POST /issues/1/comments');

      const state = tempFolder();
      cpSync(join(RELEASES, version, 'queue'), join(state, 'queue'), { recursive: true });
      const env = { PROOFGATE_STATE_DIR: state, PROOFGATE_URL: app.url, PROOFGATE_KEY: keys.report.key };
      expect((await runCli(['report', '--flush'], { env })).code).toBe(0);
      await app.idle();
      expect(filed()).toEqual(['waiting', 'set-aside', 'queued'].map((name) => failure(name).title));

      const pull = repo.pulls.get(5);
      const before = repo.push(pull, SOURCE_FILES);
      const { result } = await runAction(github, 'pull_request', repo.pullEvent('synchronize', pull, { before }));
      expect(result.findings[0].history).toEqual({ status: 'persisting', pushes: 2 });

      if (verdicts) await expect.poll(verdicts, { timeout: 60_000 }).toEqual(['failure']);

      // A released key does not say when it was made, so it belongs to the first repository known by its name.
      github.rename(repo, 'acme/renamed');
      github.repo('acme/app');
      await app.send('repository', repo.event({ action: 'renamed' }));
      await app.idle();
      const statusAt = async (name) => (await dashboard(app, name, keys.read.key)).status;
      expect([await statusAt('acme/renamed'), await statusAt('acme/app')]).toEqual([200, 401]);
    });
  },
);

it.each(readdirSync(RELEASES).filter((version) => has(version, 'memory')))(
  'the sessions that release %s remembered count toward a report',
  async (version) => {
    const [cwd, state] = [makeClone(), tempFolder()];
    cpSync(join(RELEASES, version, 'memory'), join(state, 'memory', findClone(cwd).key), { recursive: true });
    const options = { cwd, env: { PROOFGATE_STATE_DIR: state } };
    await missTool((input) => runCli(['hook'], { ...options, input }), 'third', { cwd, state });
    const { stdout } = await runCli(['report', '--list-unfiled', '--json'], options);
    expect(JSON.parse(stdout)).toMatchObject([{ title: expect.stringContaining('protoc'), sessions: 3 }]);
  },
);

describe('a released database, which has no labels', () => {
  const place = useLocation(ENGINES[0]);

  it('reads them once they are wanted, and then suggests from its index', async () => {
    const [version] = readdirSync(RELEASES);
    await restore(place.location, version);
    const github = await GitHub.start();
    const repo = restoreRepository(github, version);
    repo.files.main['.github/proofgate.yml'] = 'issues: { suggest-labels: [area/*] }';
    for (const fields of labelledIssues()) repo.addIssue(fields);
    const app = await startApp(github, { dataDir: place.location.folder, env: { DATABASE_URL: place.location.url } });
    onTestFinished(() => Promise.all([app.kill(), github.stop()]));
    await openIssue(app, repo, ABOUT_EXPORT);
    await app.idle();
    const before = requestsTo(repo).length;
    const number = await openIssue(app, repo, ABOUT_EXPORT);
    await app.idle();
    expect(repo.labelsOn(number)).toContain('area/export');
    expect(requestsTo(repo).slice(before)).not.toContain('GET /issues/events');
  });
});

it('still bundles the PostgreSQL that wrote the released PGlite folders', async () => {
  // Another major version cannot open them, so an upgrade of PGlite that changes this needs a conversion.
  const folder = await copyOfEmptyDatabase(tempFolder());
  expect(readFileSync(join(folder, 'pglite/PG_VERSION'), 'utf8')).toBe('19\n');
});
