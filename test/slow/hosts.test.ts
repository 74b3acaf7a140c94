import { expect, it, onTestFinished } from 'vitest';
import { makeClone } from '../support/agents.js';
import { startApp } from '../support/app.js';
import { openIssue } from '../support/app-fixture.js';
import { TOKENS } from '../support/github/server.js';
import { runCli, tempFolder } from '../support/processes.js';
import { startProxy } from '../support/proxy.js';
import { useStandIn } from '../support/stand-in.js';

const world = useStandIn();
const REPORT = ['report', '--title', 'The export drops the last row'];
const withToken = (more) => ({
  GITHUB_API_URL: world.github.url,
  GITHUB_TOKEN: TOKENS.user('maintainer'),
  PROOFGATE_STATE_DIR: tempFolder(),
  ...more,
});

it('the CLI and the App go through a proxy', async () => {
  const { env } = await startProxy(world.github);
  const app = await startApp(world.github, { env });
  onTestFinished(() => app.kill());
  const number = await openIssue(app, world.repo);
  await app.idle();
  expect(world.repo.commentsOn(number)).toHaveLength(1);
  expect((await runCli(['issue', 'acme/app#1'], { env: withToken(env) })).stdout).toContain('Needs info');
  expect(world.github.requests.filter(({ apiVersion }) => !apiVersion)).toEqual([]);
});

it.each(['https://git.corp.example/acme/app.git', 'git@git.corp.example:acme/app.git'])(
  'a report from a clone of %s is not filed on another host, then or later',
  async (origin) => {
    const env = withToken();
    const { code, stdout } = await runCli(REPORT, { cwd: makeClone({}, origin), env });
    expect([code, stdout]).toEqual([1, expect.stringContaining('acme/app is on git.corp.example')]);
    expect(stdout).toContain('https://git.corp.example/acme/app/issues/new');
    expect((await runCli(['report', '--flush'], { cwd: makeClone(), env })).code).toBe(1);
    expect(world.github.requests).toEqual([]);
  },
);

it('a report is filed where the origin is the server of the API', async () => {
  const env = withToken({ GITHUB_SERVER_URL: 'https://git.corp.example' });
  const codeFrom = async (origin) => (await runCli(REPORT, { cwd: makeClone({}, origin), env })).code;
  expect([await codeFrom('https://github.com/acme/app'), world.repo.issues.size]).toEqual([1, 0]);
  expect([await codeFrom('ssh://git@git.corp.example:22/acme/app.git'), world.repo.issues.size]).toEqual([0, 1]);
});

it("another host's URL is not read from this one", async () => {
  const { code, stderr } = await runCli(['issue', 'https://git.corp.example/acme/app/issues/1'], { env: withToken() });
  expect([code, stderr, world.github.requests]).toEqual([2, expect.stringContaining('Set GITHUB_API_URL'), []]);
});
