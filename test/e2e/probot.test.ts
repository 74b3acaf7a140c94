import { join } from 'node:path';
import { expect, it } from 'vitest';
import { appEnv, ServerProcess, webhookHeaders } from '../support/app.js';
import { WEAK } from '../support/app-fixture.js';
import { freePort } from '../support/postgres.js';
import { ROOT, runNode } from '../support/processes.js';
import { useStandIn } from '../support/stand-in.js';

const world = useStandIn();
const command = () => [
  join(ROOT, 'node_modules/.bin/probot'),
  'run',
  join(ROOT, 'dist/probot.js'),
  `--base-url=${world.github.url}`,
];

it('comments once on a vague issue under `probot run`', async () => {
  const { github, repo } = world;
  const env = appEnv(github, { PORT: String(await freePort()) });
  const probot = await new ServerProcess(command(), { env }).listening();
  const body = JSON.stringify(repo.issueEvent('opened', repo.addIssue(WEAK).number));
  const deliver = () =>
    fetch(`${probot.url}/api/github/webhooks`, { method: 'POST', headers: webhookHeaders('issues', body), body });
  const statuses = [(await deliver()).status, (await deliver()).status];
  await probot.kill();
  expect(statuses).toEqual([200, 200]);
  expect(repo.commentsOn(1).map((comment) => comment.body)).toEqual([expect.stringContaining('<!-- proofgate:issue')]);
  expect(repo.issues.get(1).labels.map(({ name }) => name)).toContain('quality:needs-info');
});

it("refuses Probot's default secret in production", async () => {
  const env = appEnv(world.github, {
    WEBHOOK_SECRET: undefined,
    NODE_ENV: 'production',
    PORT: String(await freePort()),
  });
  const { code, stderr } = await runNode(command(), { env });
  expect([code, stderr]).toEqual([1, expect.stringContaining('WEBHOOK_SECRET is not set')]);
});
