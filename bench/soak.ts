import { setTimeout as sleep } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { startApp } from '../test/support/app.js';
import { GitHub } from '../test/support/github/server.js';
import { findPostgres, Postgres } from '../test/support/postgres.js';
import { COMMENTS_ON_ALL, markdownTable, seededRandom } from './app-load.js';
import { IssueTraffic } from './soak-issues.js';
import { PullRequestTraffic } from './soak-pull-requests.js';

const { values: options } = parseArgs({
  options: {
    events: { type: 'string', default: '1000' },
    seed: { type: 'string', default: '1' },
    engine: { type: 'string', multiple: true, default: findPostgres() ? ['pglite', 'postgres'] : ['pglite'] },
  },
});
const EVENTS = Number(options.events);
const INSTALLATIONS = 10;
const PULL_REQUEST_SHARE = 0.3;
const KILLS = Math.max(8, Math.round(EVENTS / 500));
const DATABASE_CRASHES = Math.max(2, Math.round(EVENTS / 2500));
const OUTAGES = Math.max(1, Math.round(EVENTS / 2500));
const OUTAGE_MS = 10_000;
const SEND_GAP_MS = 50;

/** Each fault with its share of GitHub's answers. */
const FAULTS = [
  [0.04, { status: 503 }],
  [0.02, { status: 502, afterWrite: true }],
  [0.02, { drop: true, afterWrite: true }],
  [0.005, { status: 429, headers: { 'retry-after': '1' } }],
  [0.005, { status: 403, message: 'secondary rate limit', headers: { 'retry-after': '2' } }],
];

function pickFault(roll) {
  let below = 0;
  for (const [share, fault] of FAULTS) {
    below += share;
    if (roll < below) return fault;
  }
}

async function soak(engine) {
  const [random, faultRandom] = [0, 1].map((offset) => seededRandom(Number(options.seed) + offset));
  const github = await GitHub.start();
  const postgres = engine === 'postgres' ? await Postgres.start() : undefined;
  const env = { DATABASE_URL: await postgres?.createDatabase() };
  const apps = await Promise.all((postgres ? [1, 2] : [1]).map(() => startApp(github, { env })));
  const traffic = Array.from({ length: INSTALLATIONS }, (_, at) => {
    const fields = { installationId: at + 1, files: COMMENTS_ON_ALL, permissions: { maintainer: 'write' } };
    const repo = Object.assign(github.repo(`owner-${at}/app`), fields);
    return { issues: new IssueTraffic(repo, random), pulls: new PullRequestTraffic(repo, random) };
  });
  let downUntil = 0;
  const counts = { faults: 0, kills: 0, crashes: 0, outages: 0, sends: 0 };
  github.latencyMs = 20;
  github.chaos = () => {
    const fault = Date.now() < downUntil ? { status: 503 } : pickFault(faultRandom());
    if (fault) counts.faults++;
    return fault;
  };

  // Like catch-up and the CLI, the sender repeats under the same id what was not acknowledged.
  async function deliver(send) {
    while (!(await send(apps[counts.sends++ % apps.length]).catch(() => {}))?.ok) await sleep(250);
  }
  async function killOne() {
    const which = counts.kills++ % apps.length;
    await sleep(random() * SEND_GAP_MS);
    await apps[which].kill();
    apps[which] = await startApp(github, { env, dataDir: apps[which].dataDir });
  }
  async function crashDatabase() {
    counts.crashes++;
    await postgres.crash();
    await postgres.resume();
  }

  const startedAt = Date.now();
  const isDue = (at, done, times) => done < times && at >= ((done + 1) * EVENTS) / (times + 1);
  for (let at = 0; at < EVENTS; at++) {
    const { issues, pulls } = traffic[Math.floor(random() * traffic.length)];
    if (isDue(at + 60, counts.outages, OUTAGES)) {
      counts.outages++;
      downUntil = Date.now() + OUTAGE_MS;
    }
    await Promise.all([
      deliver((random() < PULL_REQUEST_SHARE ? pulls : issues).next(at)),
      sleep(SEND_GAP_MS),
      isDue(at, counts.kills, KILLS) && killOne(),
      postgres && isDue(at + 30, counts.crashes, DATABASE_CRASHES) && crashDatabase(),
    ]);
  }
  await apps[0].idle(30 * 60_000);
  // A check's webhook that was only noted is followed up a moment later.
  await sleep(5000);
  await apps[0].idle();

  const wrong = traffic.flatMap(({ issues, pulls }) =>
    [...issues.surpluses(), ...pulls.surpluses()].flatMap(([what, extra]) =>
      extra === 0 ? [] : { what, extra, repo: issues.repo },
    ),
  );
  for (const { what, extra, repo } of wrong)
    console.error(`${extra < 0 ? 'Lost' : 'Doubled'} in ${repo.fullName}: ${what}`);
  const lost = wrong.filter(({ extra }) => extra < 0).length;
  const doubled = wrong.length - lost;
  const setAside = (await apps[0].metrics())['proofgate_jobs{state="set_aside"}'];
  if (lost + doubled + setAside > 0) process.exitCode = 1;
  const seconds = Math.round((Date.now() - startedAt) / 1000);
  await Promise.all(apps.map((app) => app.stop()));
  await Promise.all([github.stop(), postgres?.stop()]);
  const faults = `${counts.faults} of ${github.requests.length}`;
  return [
    engine,
    apps.length,
    EVENTS,
    counts.kills,
    counts.crashes,
    counts.outages,
    faults,
    lost,
    doubled,
    setAside,
    seconds,
  ];
}

const rows = [];
for (const engine of options.engine) rows.push(await soak(engine));
const HEAD = 'Engine|Processes|Events|Kills|Database crashes|Outages|Faulty answers|Lost|Doubled|Set aside|Seconds';
console.log(markdownTable(HEAD.split('|'), rows));
