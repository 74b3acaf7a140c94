import { readdirSync } from 'node:fs';
import { afterEach, beforeEach, describe, expect, it } from 'vitest';
import { appEnv, ServerProcess, startApp } from '../support/app.js';
import { freshRepo, holdIssue, openIssue, WEAK } from '../support/app-fixture.js';
import { addDeliveryLog } from '../support/github/app-routes.js';
import { GitHub } from '../support/github/server.js';
import { ENGINES, WITH_POSTGRES } from '../support/postgres.js';
import { CLI, runCli, tempFolder, waitFor } from '../support/processes.js';
import { useLocation } from '../support/store.js';

const world = { apps: [] };

async function start({ url, folder }, env = {}) {
  const app = await startApp(world.github, { dataDir: folder, env: { DATABASE_URL: url, ...env } });
  world.apps.push(app);
  return app;
}

const commentCounts = (repo) => [...repo.issues.keys()].map((number) => repo.commentsOn(number).length);

beforeEach(async () => {
  world.github = await GitHub.start();
});
afterEach(async () => {
  await Promise.all(world.apps.splice(0).map((app) => app.kill()));
  await world.github.stop();
});

describe.each(ENGINES)('on %s', (engineName) => {
  const place = useLocation(engineName);

  it('finishes after kill -9 what it acknowledged, even a comment whose answer it never saw', async () => {
    const { github } = world;
    const [written, untouched] = [freshRepo(github), freshRepo(github)];
    // A bare GitHub, which names neither the App nor the App behind a comment: the login has to be learnt.
    github.fail(/^GET \/app$/, { status: 404, times: Infinity });
    github.addRoutes({
      'POST /repos/:owner/:repo/issues/:number/comments': ({ repo, params, body }) => {
        const comment = repo.addComment(Number(params.number), 'our-gate[bot]', body.body);
        return repo === written && repo.comments.length === 2 ? new Promise(() => {}) : comment;
      },
    });
    const first = await start(place.location);
    await openIssue(first, written);
    await first.idle();
    await openIssue(first, written);
    await waitFor(() => written.commentsOn(2).length > 0, 'the comment');
    github.chaos = () => ({ drop: true });
    for (let at = 0; at < 5; at++) await openIssue(first, untouched);
    await first.kill();

    const second = await start(place.location);
    github.chaos = () => undefined;
    await second.idle();
    expect([commentCounts(written), commentCounts(untouched)]).toEqual([
      [1, 1],
      [1, 1, 1, 1, 1],
    ]);
    expect(written.labelsOn(2)).toContain('quality:needs-info');
  });

  it('finishes the work in hand on SIGTERM, and asks at the next start for what it missed', async () => {
    const { github } = world;
    const repo = freshRepo(github);
    const redelivered = [];
    const log = addDeliveryLog(github, async ({ event, payload, guid }) => {
      redelivered.push(guid);
      return (await (await world.next).send(event, payload, guid)).status;
    });
    const opened = () => repo.issueEvent('opened', repo.addIssue(WEAK).number);
    const app = await start(place.location);
    const inHand = opened();
    const hold = holdIssue(repo, 1);
    await app.send('issues', inHand, `stored-${engineName}`);
    await hold.reached;
    const stopped = app.stop();
    await waitFor(() => app.logs.includes('Stopping'), 'the signal to be seen');
    await expect(fetch(`${app.url}/healthz`)).rejects.toThrow();
    hold.release();
    expect([await stopped, commentCounts(repo)]).toEqual([0, [1]]);

    const payload = opened();
    const missed = log.add('issues', payload, 502, log.add('issues', payload, 502));
    log.add('issues', inHand, 0, `stored-${engineName}`);
    log.add('issues', inHand, 200, log.add('issues', inHand, 503));
    log.add('star', {}, 502);
    for (let at = 0; at < 120; at++) log.add('issues', inHand, 200);
    world.next = start(place.location);
    await waitFor(() => repo.commentsOn(2).length === 1, 'the missed event');
    await (await world.next).idle();
    expect(redelivered).toEqual([missed]);
  });
});

describe('a PGlite folder', () => {
  it('is made again if its first start was killed, and then admits no second process', async () => {
    const folder = tempFolder();
    const env = appEnv(world.github, { PROOFGATE_DATA_DIR: folder });
    const doomed = new ServerProcess([CLI, 'serve'], { env });
    await waitFor(() => readdirSync(folder).includes('pglite'), 'the database to be begun');
    await doomed.kill();
    const app = await start({ folder });

    const second = await runCli(['serve'], { env });
    expect(second).toMatchObject({ code: 2, stderr: expect.stringContaining('another Proofgate process') });
    expect((await fetch(`${app.url}/healthz`)).status).toBe(200);
  });
});

describe.runIf(WITH_POSTGRES)('two processes on PostgreSQL', () => {
  const place = useLocation('postgres');
  const startTwo = (env) => Promise.all([start(place.location, env), start(place.location, env)]);

  it('share the work, and the pace of each installation', async () => {
    const apps = await startTwo({ PROOFGATE_WRITE_INTERVAL_MS: '100' });
    const repo = freshRepo(world.github);
    for (let at = 0; at < 20; at++) {
      const payload = repo.issueEvent('opened', repo.addIssue(WEAK).number);
      await Promise.all(apps.map((app) => app.send('issues', payload)));
    }
    await apps[0].idle();
    expect(commentCounts(repo)).toEqual(Array(20).fill(1));
    for (const { logs } of apps) expect(logs).toContain('issues.opened');
    const times = world.github.writes.map(({ startedAt }) => startedAt);
    expect(times.at(-1) - times[0]).toBeGreaterThan(95 * (times.length - 1));
  });

  it('let a process that lost its job write nothing when it wakes', async () => {
    const frozen = await start(place.location);
    const repo = freshRepo(world.github);
    const { number } = repo.addIssue(WEAK);
    const asItWas = repo.issueJson(repo.issues.get(number));
    const freeze = [() => frozen.child.kill('SIGSTOP') && asItWas];
    world.github.addRoutes({
      [`GET /repos/${repo.fullName}/issues/1`]: () => freeze.pop()?.() ?? repo.issueJson(repo.issues.get(1)),
    });
    await frozen.send('issues', repo.issueEvent('opened', number));
    await waitFor(() => freeze.length === 0, 'the freeze');
    await (await start(place.location)).idle();
    frozen.child.kill('SIGCONT');
    await expect.poll(() => frozen.logs, { timeout: 60_000 }).toContain('"task":"issues.opened');
    expect(commentCounts(repo)).toEqual([1]);
  });

  it('refuse webhooks while the database is down, and lose nothing across its restart', async () => {
    const apps = await startTwo();
    const repo = freshRepo(world.github);
    const hold = holdIssue(repo, 1);
    for (let at = 0; at < 10; at++) await openIssue(apps[at % 2], repo);
    await hold.reached;
    await place.server.crash();
    hold.release();
    const late = repo.issueEvent('opened', repo.addIssue(WEAK).number);
    expect((await apps[0].send('issues', late, 'late')).status).toBe(503);
    expect((await fetch(`${apps[1].url}/healthz`)).status).toBe(503);

    await place.server.resume();
    expect((await apps[0].send('issues', late, 'late')).status).toBe(200);
    await apps[1].idle();
    expect(commentCounts(repo)).toEqual(Array(11).fill(1));
  });
});
