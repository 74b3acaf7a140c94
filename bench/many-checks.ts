import { setTimeout as sleep } from 'node:timers/promises';
import { table } from '../src/text/markdown.js';
import { startApp } from '../test/support/app.js';
import { freshRepo, requestsTo } from '../test/support/app-fixture.js';
import { GitHub } from '../test/support/github/server.js';
import { waitFor } from '../test/support/processes.js';
import { CLAIMS_GREEN, FIX } from '../test/support/samples.js';

const NAMES = Array.from({ length: 100 }, (_, at) => (at % 2 ? `build (${at})` : `test (${at})`));
const GAP_MS = 3000;
/** Longer than the App waits before it looks into a webhook that it only noted. */
const SETTLE_MS = 6000;

const aQuarterFail = (at) => (at % 4 === 0 ? 'failure' : 'success');

export const ENDINGS = [
  { name: 'all pass', ending: () => 'success', verdict: 'success' },
  { name: 'a quarter fail', ending: aQuarterFail, verdict: 'failure' },
  { name: 'a quarter fail, and nothing is claimed', ending: aQuarterFail, body: FIX.body, verdict: 'success' },
  { name: 'all are cancelled', ending: () => 'cancelled', verdict: 'success' },
  { name: 'each starts when the last has ended', ending: aQuarterFail, isChain: true, verdict: 'failure' },
];

/** A push whose 100 checks end one by one, in a repository without a config. */
export async function playPush({ app, github }, { ending, body = CLAIMS_GREEN.body, isChain }, gapMs) {
  const repo = freshRepo(github);
  const pull = repo.addPull({ ...CLAIMS_GREEN, body });
  const before = repo.push(pull, pull.files);
  const start = (name) => repo.addCheckRun({ name, head_sha: pull.head.sha, status: 'in_progress' });
  const tell = (run) => app.send('check_run', repo.ciEvent('check_run', run));
  const shown = () => repo.verdictsOn(pull.head.sha).at(-1);
  const started = isChain ? [] : NAMES.map(start);
  await app.send('pull_request', repo.pullEvent('synchronize', pull, { before }));
  await waitFor(shown, 'the first verdict');
  for (const run of started) await tell(run);
  for (const [at, name] of NAMES.entries()) {
    const run = started[at] ?? start(name);
    if (isChain) await tell(run);
    await sleep(gapMs);
    await tell(Object.assign(run, { status: 'completed', conclusion: ending(at) }));
  }
  await sleep(SETTLE_MS);
  await waitFor(() => shown().conclusion && !shown().output.title.includes('running'), 'the last verdict');
  return { verdict: shown().conclusion, requests: requestsTo(repo) };
}

export async function run(): Promise<string> {
  const github = await GitHub.start();
  const app = await startApp(github);
  const results = await Promise.all(ENDINGS.map((each) => playPush({ app, github }, each, GAP_MS))).finally(() =>
    app.kill(),
  );
  await github.stop();
  return table(
    ['100 checks, 3 s apart', 'Verdict', 'Requests'],
    results.map(({ verdict, requests }, at) => [ENDINGS[at].name, verdict, String(requests.length)]),
  );
}
