import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import { table } from '../src/text/markdown.js';
import { startApp } from '../test/support/app.js';
import { freshRepo } from '../test/support/app-fixture.js';
import { GitHub } from '../test/support/github/server.js';
import { waitFor } from '../test/support/processes.js';
import { CLAIMS_GREEN } from '../test/support/samples.js';
import { median, roundTrips } from './timing.js';

const LATENCY_MS = 50;
const ROUNDS = 9;
/** Longer than the App waits before it checks the webhooks that it only noted. */
const SETTLE_MS = 6000;

/** Opens a pull request whose checks are running, ends them, and measures from the last one's webhook. */
async function measure(app, github, { checks, files }) {
  const repo = freshRepo(github, files);
  const pull = repo.addPull(CLAIMS_GREEN);
  const names = Array.from({ length: checks }, (_, at) => `test (${at})`);
  const ci = repo.addWorkflowRun('CI', pull.head.sha, Object.fromEntries(names.map((name) => [name, 'running'])));
  await app.send('pull_request', repo.pullEvent('opened', pull));
  await app.idle();
  const [checkRun] = repo.verdictsOn(pull.head.sha);
  assert.equal(checkRun.status, 'in_progress');

  github.requests = [];
  let lastWebhookAt = 0;
  for (const name of names) {
    const event = repo.ciEvent('check_run', repo.setJob(ci, name, 'success'));
    lastWebhookAt = performance.now();
    await app.send('check_run', event);
  }
  await waitFor(() => checkRun.conclusion, 'the verdict');
  assert.equal(checkRun.conclusion, 'success');
  const ms = github.writes.at(-1).endedAt - lastWebhookAt;
  const trips = roundTrips(github.requests.filter(({ startedAt }) => startedAt >= lastWebhookAt));
  if (checks > 1) await sleep(SETTLE_MS);
  return { ms, trips, requests: github.requests.length, writes: github.writes.length };
}

export async function run(): Promise<string> {
  const github = await GitHub.start();
  const app = await startApp(github);
  const cases = [
    { name: 'One check', checks: 1 },
    { name: 'One check, with a config file', checks: 1, files: { '.github/proofgate.yml': 'rigor: standard\n' } },
    { name: 'A matrix of 50', checks: 50 },
  ].map((each) => ({ ...each, results: [] }));
  github.latencyMs = LATENCY_MS;
  try {
    for (let round = 0; round < ROUNDS; round++) {
      for (const each of cases) each.results.push(await measure(app, github, each));
    }
  } finally {
    await app.kill();
    await github.stop();
  }
  return table(
    [
      'From the last webhook to the verdict',
      'Median',
      'Round trips',
      'Allowed',
      'Share of that',
      'Most requests',
      'Most writes',
    ],
    cases.map(({ name, results }) => {
      const all = (key) => results.map((result) => result[key]);
      const [ms, trips] = [median(all('ms')), Math.min(...all('trips'))];
      const allowed = 1.5 * trips * LATENCY_MS + 100;
      const most = ['requests', 'writes'].map((key) => String(Math.max(...all(key))));
      return [name, `${Math.round(ms)} ms`, String(trips), `${allowed} ms`, (ms / allowed).toFixed(2), ...most];
    }),
  );
}
