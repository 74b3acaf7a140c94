import { expect, it, onTestFinished } from 'vitest';
import { startApp } from '../support/app.js';
import { waitFor } from '../support/processes.js';
import { CLAIMS_GREEN } from '../support/samples.js';
import { useStandIn } from '../support/stand-in.js';

const world = useStandIn();
const env = { PROOFGATE_WAIT_SECONDS: '4' };

async function start(dataDir) {
  const app = await startApp(world.github, { env, dataDir });
  onTestFinished(() => app.kill());
  return app;
}

async function openAndWait(app) {
  const pull = world.repo.addPull(CLAIMS_GREEN);
  world.repo.addStatus(pull.head.sha, 'ci/test', 'pending');
  await app.send('pull_request', world.repo.pullEvent('opened', pull));
  await app.idle();
  return world.repo.verdictsOn(pull.head.sha)[0];
}

it('concludes at the limit on a check that never ends, across a crash', async () => {
  const app = await start();
  const run = await openAndWait(app);
  await app.kill();
  expect(run.status).toBe('in_progress');
  await start(app.dataDir);
  await waitFor(() => run.conclusion, 'the limit');
  expect(run).toMatchObject({ conclusion: 'success', output: { title: expect.stringContaining('ci/test') } });
});

it('concludes at the limit although the pull request can no longer be read', async () => {
  const run = await openAndWait(await start());
  world.github.fail(/files$/, { status: 500, times: 99 });
  await waitFor(() => run.conclusion, 'the limit', 60_000);
  expect(run).toMatchObject({ conclusion: 'failure', output: { summary: expect.stringContaining('answered 500') } });
});
