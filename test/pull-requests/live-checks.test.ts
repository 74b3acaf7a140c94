import { Octokit } from '@octokit/rest';
import { describe, expect, it } from 'vitest';
import { openRepository } from '../../src/github/client.js';
import { judgeCommit } from '../../src/pull-requests/live/judge-commit.js';
import { loadCommit } from '../../src/pull-requests/live/load.js';
import { findStanding } from '../../src/pull-requests/live/standing.js';
import { TOKENS } from '../support/github/server.js';
import { FIX, SOURCE_FILES, TEST_FILE } from '../support/samples.js';
import { useStandIn } from '../support/stand-in.js';

const world = useStandIn();
const NO_FILES = { reports: [], baseline: [], findings: [], cwd: '.' };
const SHA = 'a'.repeat(40);

const workflow = (name, jobs, fields) => world.repo.addWorkflowRun(name, SHA, jobs, fields);
const forbid = (pattern) => world.github.fail(pattern, { status: 403, times: 9 });

async function judge({ job = 'gate', body = FIX.body, ...target } = {}) {
  const { issue } = world.repo.addPull({ ...FIX, body, files: [...SOURCE_FILES, TEST_FILE], sha: SHA });
  const api = new Octokit({
    auth: TOKENS.action,
    baseUrl: world.github.url,
    log: { ...console, error() {}, info() {}, debug() {} },
  });
  const repo = openRepository(api, { owner: 'acme', repo: 'app' });
  const gate = { checkName: 'Proofgate', job: { name: job, runId: 77, workflowName: 'Gate' } };
  const loaded = await loadCommit(repo, { numbers: [issue.number], ...target }, gate);
  const commit = await judgeCommit(repo, loaded, { files: NO_FILES, gate, searchHistory: false });
  const { result } = commit.worst;
  return {
    ...result,
    tests: result.requirements.find(({ id }) => id === 'tests-pass').status,
    said: result.findings.map(({ severity, description }) => `${severity} ${description}`).join('\n'),
    isUndecided: (await findStanding(repo, commit, { gate })).state === 'pending',
  };
}

describe('checks of one name', () => {
  it.each(['success', 'skipped', 'cancelled'])("keeps a failure beside another workflow's %s", async (conclusion) => {
    workflow('Backend', { test: 'failure' });
    workflow('Frontend', { test: conclusion });
    expect(await judge()).toMatchObject({ tests: 'missing', said: expect.stringMatching(/WARNING .*`test` failed/) });
  });

  it('lets a re-run of the job replace its failure', async () => {
    const run = workflow('CI', { test: 'failure' });
    world.repo.rerun(run);
    world.repo.setJob(run, 'test', 'success');
    expect(await judge()).toMatchObject({ tests: 'verified', said: '' });
  });

  it.each([
    ['failure', 'success', 'pull_request', 'verified'],
    ['cancelled', 'success', 'pull_request', 'verified'],
    ['failure', 'skipped', 'pull_request', 'missing'],
    ['failure', 'success', 'push', 'missing'],
  ])("after a %s, takes the same workflow's %s on %s for %s", async (first, second, event, tests) => {
    workflow('CI', { test: first });
    workflow('CI', { test: second }, { event });
    expect((await judge()).tests).toBe(tests);
  });

  it('keeps the failure where the workflows cannot be told apart', async () => {
    workflow('CI', { test: 'failure' });
    workflow('CI', { test: 'success' });
    forbid(/actions\/runs/);
    expect((await judge()).tests).toBe('missing');
  });
});

it('does not verify a matrix with a cancelled job', async () => {
  workflow('CI', { 'test (ubuntu)': 'success', 'test (windows)': 'cancelled' });
  expect(await judge()).toMatchObject({
    verdict: 'APPROVED',
    tests: 'missing',
    said: expect.stringContaining('`test (windows)` was cancelled'),
  });
});

it('names every failed check once', async () => {
  const names = ['build (20.x)', ...Array.from({ length: 25 }, (_, at) => `test (${at})`)];
  workflow('CI', Object.fromEntries(names.map((name) => [name, 'failure'])));
  const { verdict, said } = await judge();
  expect(verdict).toBe('APPROVED');
  expect(names.filter((name) => said.split(`\`${name}\``).length !== 2)).toEqual([]);
});

describe('commit statuses', () => {
  it.each([
    [['pending'], 'pending'],
    [['pending', 'error'], 'missing'],
    [['failure', 'success'], 'verified'],
  ])('takes %j for %s, on the second page too', async (states, tests) => {
    for (let at = 0; at < 100; at++) world.repo.addStatus(SHA, `deploy/${at}`, 'success');
    for (const state of states) world.repo.addStatus(SHA, 'ci/circleci: test', state);
    expect((await judge()).tests).toBe(tests);
  });

  it('notes a token that cannot read them', async () => {
    forbid(/\/status$/);
    expect(await judge()).toMatchObject({ verdict: 'APPROVED', notes: [expect.stringContaining('`statuses: read`')] });
  });
});

describe("the gate's own job", () => {
  it.each([
    ['test (windows)', true],
    ['test (windows)', false],
    ['test', true],
    ['test', false],
  ])("counts another workflow's %s, when it is called `test` (workflows listed: %s)", async (name, listed) => {
    workflow('CI', { [name]: 'failure' });
    workflow('Gate', { test: 'running' }, { id: 77 });
    if (!listed) forbid(/actions\/runs/);
    expect(await judge({ job: 'test' })).toMatchObject({ tests: 'missing', running: undefined });
  });

  it.each([
    ['test', 'test', true],
    ['gate', 'Test evidence', true],
    ['gate', 'gate', false],
  ])('is no evidence as %s, shown as %s, nor are its other runs (workflows listed: %s)', async (job, name, listed) => {
    workflow('Gate', { [name]: 'failure' });
    workflow('Gate', { [name]: 'running' }, { event: 'pull_request_review' });
    workflow('Gate', { [name]: 'running' }, { id: 77 });
    if (!listed) forbid(/actions\/runs/);
    expect(await judge({ job })).toMatchObject({ tests: 'not-applicable', running: undefined, said: '' });
  });
});

it.each([
  ['test', 'All tests pass.', true],
  ['test', '', false],
  ['deploy', 'All tests pass.', false],
  ['wait-for-all-tests', 'All tests pass.', false],
])('with `%s` running and the claim %j, the verdict could change: %s', async (name, claim, isUndecided) => {
  workflow('CI', { [name]: 'running' });
  expect(await judge({ body: `${FIX.body}\n\n${claim}` })).toMatchObject({ isUndecided, running: [name] });
});

it("weighs a merge queue's checks, and the pull request's where the queue has none", async () => {
  workflow('CI', { test: 'failure', lint: 'failure' });
  world.repo.addWorkflowRun('CI', 'group', { test: 'success' }, { event: 'merge_group' });
  expect(await judge({ groupSha: 'group' })).toMatchObject({
    tests: 'verified',
    said: 'WARNING The check `lint` failed.',
  });
});
