import assert from 'node:assert/strict';
import { table } from '../src/text/markdown.js';
import { prepareAction } from '../test/support/action.js';
import { GitHub } from '../test/support/github/server.js';
import { runNode } from '../test/support/processes.js';
import { changed, FIX, TEST_FILE } from '../test/support/samples.js';
import { setUpDanger } from './danger/setup.js';
import { median, roundTrips } from './timing.js';

const LATENCY_MS = 50;
const ROUNDS = 15;
const ROUND_TRIPS = 3;

export async function run(): Promise<string> {
  const github = await GitHub.start();
  const repo = github.repo();
  const sources = Array.from({ length: 19 }, (_, at) =>
    changed(`src/part-${at}.ts`, Array(5).fill('rows.push(next());')),
  );
  const pull = repo.addPull({ ...FIX, files: [...sources, TEST_FILE] });
  const action = prepareAction(github, 'pull_request', repo.pullEvent('opened', pull));
  const contenders = [
    { name: 'Danger 14', ...setUpDanger(github, repo, pull) },
    { name: 'Proofgate', ...action },
    { name: 'Proofgate, with a config file', ...action, config: 'require-archetype: true\n' },
    { name: 'Floor: an empty Node process and 3 round trips', args: ['-e', '0'], extraMs: ROUND_TRIPS * LATENCY_MS },
  ].map((contender) => ({ ...contender, times: [], requests: [] }));

  github.latencyMs = LATENCY_MS;
  for (let round = 0; round < ROUNDS; round++) {
    for (const contender of contenders) {
      repo.files.main = contender.config ? { '.github/proofgate.yml': contender.config } : {};
      repo.checkRuns = [];
      github.requests = [];
      const start = performance.now();
      const { code, stdout, stderr } = await runNode(contender.args, contender);
      contender.times.push(performance.now() - start + (contender.extraMs ?? 0));
      contender.requests = github.requests;
      assert.equal(code, 0, stdout + stderr);
      assert.ok(
        contender.extraMs || github.writes.some(({ status }) => status === 201),
        `${contender.name} posted no result`,
      );
    }
  }
  await github.stop();

  const [danger, , , floor] = contenders.map(({ times }) => median(times));
  return table(
    ['20-file pull request', 'Median', 'Times as fast as Danger', 'Times the floor', 'Requests', 'Round trips'],
    contenders.map(({ name, times, requests, extraMs }) => [
      name,
      `${Math.round(median(times))} ms`,
      (danger / median(times)).toFixed(1),
      (median(times) / floor).toFixed(2),
      extraMs ? '' : String(requests.length),
      String(extraMs ? ROUND_TRIPS : roundTrips(requests)),
    ]),
  );
}
