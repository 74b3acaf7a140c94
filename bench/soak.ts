import { setTimeout as sleep } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { makeKey } from '../src/app/keys.js';
import { DEFAULTS } from '../src/config/schema.js';
import { tallyIn } from '../src/failure-reports/render/issue.js';
import { ISSUE_MARKER, readMemory } from '../src/issues/live/memory.js';
import { judgeIssue } from '../src/issues/rules/judge.js';
import { toIssue } from '../src/model/api-shapes.js';
import { hasMarker } from '../src/text/marker.js';
import { KEY_SECRET, startApp } from '../test/support/app.js';
import { GitHub } from '../test/support/github/server.js';
import { findPostgres, Postgres } from '../test/support/postgres.js';
import { COMMENTS_ON_ALL, markdownTable, sampleIssue, seededRandom } from './app-load.js';

const { values: options } = parseArgs({
  options: {
    events: { type: 'string', default: '1000' },
    seed: { type: 'string', default: '1' },
    engine: { type: 'string', multiple: true, default: findPostgres() ? ['pglite', 'postgres'] : ['pglite'] },
  },
});
const EVENTS = Number(options.events);
const INSTALLATIONS = 10;
const FINGERPRINTS = 3;
const KILLS = 8;
const DATABASE_CRASHES = 2;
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

/** Changes the repository, notes in `expected` what must come of that, and gives the way to tell an App. */
function nextEvent(repo, expected, random, at) {
  const webhook = (name, payload) => (app) => app.send(name, payload, `soak-${at}`);
  const roll = random();
  const earlier = expected.issues[Math.floor(random() * expected.issues.length)];
  if (roll < 0.7 || !earlier) {
    const { number } = repo.addIssue(sampleIssue(random));
    expected.issues.push(number);
    return webhook('issues', repo.issueEvent('opened', number));
  }
  if (roll < 0.9) {
    Object.assign(repo.issues.get(earlier), sampleIssue(random), { updated_at: new Date().toISOString() });
    return webhook('issues', repo.issueEvent('edited', earlier));
  }
  if (roll < 0.95) {
    const title = `Export ${at} drops the last row`;
    const comment = repo.addComment(earlier, `reporter-${at}`, `/report-issue bug ${title}\nExpected 3 rows, got 2.`);
    expected.titles.add(title);
    expected.replies.push(earlier);
    return webhook('issue_comment', repo.issueEvent('created', earlier, { comment }));
  }
  const fingerprint = `failure-${at % FINGERPRINTS}`;
  const report = { type: 'bug', title: `The tool stops with ${fingerprint}`, body: 'It cannot start.', fingerprint };
  expected.titles.add(report.title);
  expected.reports.set(report.title, (expected.reports.get(report.title) ?? 0) + 1);
  const { key } = makeKey(KEY_SECRET, repo.fullName, 'report');
  const headers = { authorization: `Bearer ${key}`, 'idempotency-key': `soak-${at}` };
  const body = JSON.stringify({ reports: [report] });
  return (app) => fetch(`${app.url}/api/repos/${repo.fullName}/reports`, { method: 'POST', headers, body });
}

/** For each comment, label, issue, edit or counted report that must exist, how many there are beyond that: -1 is one lost. */
function surpluses(repo, { issues, titles, reports, replies }) {
  const own = (number, isScore) =>
    repo
      .commentsOn(number)
      .filter(({ user, body }) => user.type === 'Bot' && hasMarker(body, ISSUE_MARKER) === isScore);
  const rows = [...repo.issues.values()];
  const scored = [...issues, ...rows.filter(({ title }) => title.startsWith('Export')).map(({ number }) => number)];
  const showsLastEdit = (number) =>
    readMemory(own(number, true)[0]?.body ?? '')?.scores.at(-1) ===
    judgeIssue(toIssue({ ...repo.issues.get(number), labels: [] }), DEFAULTS).score;
  const counted = (title) => tallyIn(rows.find((issue) => issue.title === title)?.body ?? '')?.count ?? 0;
  return [
    ...issues.map((number) => (showsLastEdit(number) ? 0 : -1)),
    ...[...reports].map(([title, sent]) => counted(title) - sent),
    ...scored.map((number) => own(number, true).length - 1),
    ...scored.map((number) => repo.labelsOn(number).filter((name) => name.startsWith('quality:')).length - 1),
    ...issues.map((number) => own(number, false).length - replies.filter((each) => each === number).length),
    ...[...titles].map((title) => rows.filter((issue) => issue.title === title).length - 1),
  ];
}

async function soak(engine) {
  const [random, faultRandom] = [0, 1].map((offset) => seededRandom(Number(options.seed) + offset));
  const github = await GitHub.start();
  const postgres = engine === 'postgres' ? await Postgres.start() : undefined;
  const env = { DATABASE_URL: await postgres?.createDatabase() };
  const apps = await Promise.all((postgres ? [1, 2] : [1]).map(() => startApp(github, { env })));
  const repos = Array.from({ length: INSTALLATIONS }, (_, at) => ({
    repo: Object.assign(github.repo(`owner-${at}/app`), { installationId: at + 1, files: COMMENTS_ON_ALL }),
    expected: { issues: [], titles: new Set(), reports: new Map(), replies: [] },
  }));
  const counts = { faults: 0, kills: 0, crashes: 0, sends: 0 };
  github.latencyMs = 20;
  github.chaos = () => {
    const fault = pickFault(faultRandom());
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
    const { repo, expected } = repos[Math.floor(random() * repos.length)];
    await Promise.all([
      deliver(nextEvent(repo, expected, random, at)),
      sleep(SEND_GAP_MS),
      isDue(at, counts.kills, KILLS) && killOne(),
      postgres && isDue(at + 30, counts.crashes, DATABASE_CRASHES) && crashDatabase(),
    ]);
  }
  await apps[0].idle(15 * 60_000);

  const all = repos.flatMap(({ repo, expected }) => surpluses(repo, expected));
  const [lost, doubled] = [all.filter((extra) => extra < 0).length, all.filter((extra) => extra > 0).length];
  const setAside = (await apps[0].metrics())['proofgate_jobs{state="set_aside"}'];
  if (lost + doubled + setAside > 0) process.exitCode = 1;
  const seconds = Math.round((Date.now() - startedAt) / 1000);
  await Promise.all(apps.map((app) => app.stop()));
  await Promise.all([github.stop(), postgres?.stop()]);
  const faults = `${counts.faults} of ${github.requests.length}`;
  return [engine, apps.length, EVENTS, counts.kills, counts.crashes, faults, lost, doubled, setAside, seconds];
}

const rows = [];
for (const engine of options.engine) rows.push(await soak(engine));
const HEAD = 'Engine|Processes|Events|Kills|Database crashes|Faulty answers|Lost|Doubled|Set aside|Seconds';
console.log(markdownTable(HEAD.split('|'), rows));
