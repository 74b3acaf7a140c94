import { afterEach, expect, it } from 'vitest';
import { WEBHOOK_SECRET } from '../support/app.js';
import { freshRepo, openIssue, requestsTo, useApp } from '../support/app-fixture.js';
import { Reply } from '../support/github/reply.js';
import { runCli, waitFor } from '../support/processes.js';

const INTERVAL_MS = 300;
const shared = useApp({ PROOFGATE_WRITE_INTERVAL_MS: String(INTERVAL_MS) });
const posting = (repo, number = 1) => new RegExp(`^POST /repos/${repo.fullName}/issues/${number}/comments`);
const ofInstallation = (repo, requests) => requests.filter(({ actor }) => actor?.installation === repo.installationId);
const jobs = (args, secret = WEBHOOK_SECRET) =>
  runCli(['jobs', '--url', shared.app.url, ...args], { env: { WEBHOOK_SECRET: secret } });

afterEach(() => {
  shared.github.chaos = () => undefined;
});

it.each([
  ['is stored and then answered with 502', { status: 502, afterWrite: true }],
  ['is stored and its answer lost', { drop: true, afterWrite: true }],
  ['is refused with 503 five times', { status: 503, times: 5 }],
])('ends with one comment when the write %s', async (_what, fault) => {
  const { app, github } = shared;
  const repo = freshRepo(github);
  github.fail(posting(repo), fault);
  const number = await openIssue(app, repo);
  await app.idle();
  expect(repo.commentsOn(number)).toHaveLength(1);
  expect(repo.labelsOn(number)).toContain('quality:needs-info');
});

it('does not take a list of comments that was cut short for an empty one', async () => {
  const { app, github } = shared;
  const repo = freshRepo(github);
  const number = await openIssue(app, repo);
  await app.idle();
  const answers = [new Reply(200, undefined)];
  github.addRoutes({
    [`GET /repos/${repo.fullName}/issues/${number}/comments`]: () => answers.pop() ?? repo.commentsOn(number),
  });
  await app.send('issues', repo.issueEvent('reopened', number));
  await app.idle();
  expect([answers, repo.commentsOn(number).length]).toEqual([[], 1]);
});

it('spaces the writes of an installation', async () => {
  const { app, github } = shared;
  const repo = freshRepo(github);
  await Promise.all([1, 2, 3].map(() => openIssue(app, repo)));
  await app.idle();
  const times = ofInstallation(repo, github.writes).map(({ startedAt }) => startedAt);
  expect(times).toHaveLength(6);
  expect(Math.min(...times.slice(1).map((time, at) => time - times[at]))).toBeGreaterThan(INTERVAL_MS - 5);
});

it.each([403, 429])('obeys retry-after on a %i', async (status) => {
  const { app, github } = shared;
  const repo = freshRepo(github);
  github.fail(posting(repo), { status, headers: { 'retry-after': '2' }, message: 'secondary rate limit' });
  const number = await openIssue(app, repo);
  await app.idle();
  const [refused, next] = ofInstallation(repo, github.writes);
  expect(next.startedAt - refused.endedAt).toBeGreaterThan(1995);
  expect(repo.commentsOn(number)).toHaveLength(1);
});

it('acknowledges while GitHub is down, spends no attempt on it, and catches up', async () => {
  const { app, github } = shared;
  const repo = freshRepo(github);
  const counted = async (outcome) =>
    (await app.metrics())[`proofgate_jobs_total{kind="issue",outcome="${outcome}"}`] ?? 0;
  const [postponed, failed] = [await counted('postponed'), await counted('failed')];
  github.chaos = () => ({ drop: true });
  const numbers = [await openIssue(app, repo), await openIssue(app, repo)];
  await waitFor(async () => (await counted('postponed')) >= postponed + 3, 'the jobs to be postponed');
  expect([(await fetch(`${app.url}/healthz`)).status, await counted('failed')]).toEqual([200, failed]);
  github.chaos = () => undefined;
  await app.idle();
  expect(numbers.map((number) => repo.commentsOn(number).length)).toEqual([1, 1]);
});

it('sets aside a job that keeps failing, shows it, goes on with its issue, and retries it', async () => {
  const { app, github } = shared;
  const repo = freshRepo(github);
  github.fail(/labels$/, { status: 422, message: 'Validation Failed', times: 3 });
  const number = await openIssue(app, repo);
  await app.idle();
  expect((await app.metrics())['proofgate_jobs{state="set_aside"}']).toBe(1);
  const [job] = JSON.parse((await jobs(['--json'])).stdout);
  expect(job).toMatchObject({ task: `issues.opened ${repo.fullName}#1`, error: expect.stringContaining('422') });
  expect((await jobs([])).stdout).toContain('1 job set aside');
  expect(await jobs([], 'another secret')).toMatchObject({ code: 2, stdout: '' });
  expect(await jobs(['--retry', 'nothing'])).toMatchObject({ code: 2, stderr: expect.stringContaining('No job') });

  await app.send('issues', repo.issueEvent('reopened', number));
  await app.idle();
  expect(repo.labelsOn(number)).toContain('quality:needs-info');

  repo.issues.get(number).labels = [];
  expect((await jobs(['--retry', job.id])).stdout).toBe('Queued 1 job again.\n');
  await app.idle();
  expect(repo.labelsOn(number)).toContain('quality:needs-info');
  expect([repo.commentsOn(number).length, (await jobs([])).stdout]).toEqual([1, 'No job is set aside.\n']);
});

it('does not take a refused token for a deleted issue', async () => {
  const { app, github } = shared;
  const repo = freshRepo(github);
  github.chaos = ({ path }) => path.includes(`/installations/${repo.installationId}/`) && { status: 404 };
  const number = await openIssue(app, repo);
  await app.idle();
  expect((await jobs([])).stdout).toContain('is removed or suspended');
  github.chaos = () => undefined;
  await jobs(['--retry']);
  await app.idle();
  expect(repo.commentsOn(number)).toHaveLength(1);
});

// Last, since it leaves jobs waiting for an hour.
it('serves one installation while another has used up its rate limit', async () => {
  const { app, github } = shared;
  const [limited, other] = [freshRepo(github), freshRepo(github)];
  const headers = { 'x-ratelimit-remaining': '0', 'x-ratelimit-reset': String(Math.ceil(Date.now() / 1000) + 3000) };
  github.chaos = ({ actor }) => actor?.installation === limited.installationId && { status: 403, headers };
  await openIssue(app, limited);
  await waitFor(async () => {
    const metrics = await app.metrics();
    return metrics.proofgate_paused_installations === 1 && metrics['proofgate_jobs{state="active"}'] === 0;
  }, 'the pause');
  const asked = requestsTo(limited).length;
  await Promise.all(Array.from({ length: 70 }, () => openIssue(app, limited)));
  const number = await openIssue(app, other);
  await waitFor(() => other.commentsOn(number).length === 1, "the other installation's comment");
  expect(requestsTo(limited)).toHaveLength(asked);
});
