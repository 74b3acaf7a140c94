import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { appEnv, ServerProcess, webhookHeaders } from '../support/app.js';
import { WEAK } from '../support/app-fixture.js';
import { BUG_FORM, filledForm } from '../support/issues.js';
import { freePort } from '../support/postgres.js';
import { ROOT, runNode } from '../support/processes.js';
import { CLAIMS_GREEN } from '../support/samples.js';
import { useStandIn } from '../support/stand-in.js';

const world = useStandIn();
const command = () => [
  join(ROOT, 'node_modules/.bin/probot'),
  'run',
  join(ROOT, 'dist/probot.js'),
  `--base-url=${world.github.url}`,
];

async function startProbot() {
  const env = appEnv(world.github, { PORT: String(await freePort()) });
  const probot = await new ServerProcess(command(), { env }).listening();
  onTestFinished(() => probot.kill());
  return (name, payload) => {
    const body = JSON.stringify(payload);
    return fetch(`${probot.url}/api/github/webhooks`, { method: 'POST', headers: webhookHeaders(name, body), body });
  };
}

it('follows CI on a pull request, and leaves no check in progress', async () => {
  const { repo } = world;
  const send = await startProbot();
  const pull = repo.addPull(CLAIMS_GREEN);
  const ci = repo.addWorkflowRun('CI', pull.head.sha, { test: 'running', lint: 'running' });
  await send('pull_request', repo.pullEvent('opened', pull));
  expect(repo.verdictsOn(pull.head.sha)).toMatchObject([
    { status: 'completed', output: { title: expect.stringMatching(/running.*test/) } },
  ]);
  const [test, lint] = [repo.setJob(ci, 'test', 'failure'), repo.setJob(ci, 'lint', 'success')];
  await send('check_run', repo.ciEvent('check_run', test));
  const requests = world.github.requests.length;
  await send('check_run', repo.ciEvent('check_run', lint));
  expect(repo.verdictsOn(pull.head.sha)).toMatchObject([{ conclusion: 'failure' }]);
  expect(world.github.requests).toHaveLength(requests);
});

it('comments once on a vague issue under `probot run`', async () => {
  const { repo } = world;
  const send = await startProbot();
  const deliver = () => send('issues', repo.issueEvent('opened', 1));
  repo.addIssue(WEAK);
  const statuses = [(await deliver()).status, (await deliver()).status];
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

it("asks for a field by its name in the repository's form", async () => {
  const { repo } = world;
  repo.files.main = { '.github/ISSUE_TEMPLATE/bug.yml': BUG_FORM };
  const send = await startProbot();
  await send(
    'issues',
    repo.issueEvent('opened', repo.addIssue({ title: 'Totals are off', body: filledForm() }).number),
  );
  expect(repo.commentsOn(1)[0].body).toContain('“What happened?” still needs an answer');
});

it('takes a late event to its own repository, though another has taken the name', async () => {
  const { github, repo } = world;
  const send = await startProbot();
  const payload = repo.issueEvent('opened', repo.addIssue(WEAK).number);
  github.rename(repo, 'acme/renamed');
  const other = github.repo('acme/app');
  other.addIssue(WEAK);
  await send('issues', payload);
  expect([repo.commentsOn(1).length, other.commentsOn(1).length]).toEqual([1, 0]);
  expect(github.requests.filter(({ apiVersion }) => !apiVersion)).toEqual([]);
});
