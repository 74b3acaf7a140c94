import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { runAction } from '../support/action.js';
import { freshRepo, requestsTo, useApp } from '../support/app-fixture.js';
import { user } from '../support/github/state.js';
import { waitFor } from '../support/processes.js';
import { CLAIMS_GREEN, changed, FIX, SECURITY_FIX, SOURCE_FILES } from '../support/samples.js';

const shared = useApp();
const UNTESTED = { ...FIX, files: SOURCE_FILES };

/** A pull request in a repository of its own, and the things that can happen to it. */
function scene(fields, jobs = {}, files = {}) {
  const { app, github } = shared;
  const repo = Object.assign(freshRepo(github, files), { permissions: { maintainer: 'write' } });
  const pull = repo.addPull(fields);
  const ci = repo.addWorkflowRun('CI', pull.head.sha, jobs, { status: 'completed', conclusion: 'success' });
  const send = async (name, payload) => {
    expect((await app.send(name, payload)).status).toBe(200);
    await app.idle();
  };
  const shown = (sha = pull.head.sha) => repo.verdictsOn(sha).findLast((run) => run.app.slug === 'proofgate');
  return {
    repo,
    pull,
    ci,
    send,
    shown,
    state: (sha) => shown(sha)?.conclusion ?? shown(sha)?.status,
    open: () => send('pull_request', repo.pullEvent('opened', pull)),
    report: (job, conclusion, run = ci) =>
      send('check_run', repo.ciEvent('check_run', repo.setJob(run, job, conclusion))),
  };
}

describe('following CI', () => {
  it('waits for the tests, ends red when they fail, and green after a passing re-run', async () => {
    const { repo, ci, open, report, state, shown } = scene(CLAIMS_GREEN, { test: 'running' });
    await open();
    expect(shown()).toMatchObject({ status: 'in_progress', output: { title: 'Waiting for test' } });
    await report('test', 'failure');
    expect(state()).toBe('failure');
    repo.rerun(ci);
    await report('test', 'running');
    expect(state()).toBe('in_progress');
    await report('test', 'success');
    expect(state()).toBe('success');
    expect(repo.checkRuns.filter(({ status }) => status !== 'completed')).toEqual([]);
  });

  it('goes back to waiting when CI is re-run while a verdict, whose answer was lost, is being written', async () => {
    const { repo, ci, open, report, state } = scene(CLAIMS_GREEN, { test: 'running' });
    await open();
    shared.github.chaos = ({ method, path }) => {
      if (method !== 'PATCH' || !path.includes(repo.fullName)) return undefined;
      shared.github.chaos = () => undefined;
      repo.rerun(ci);
      void shared.app.send('check_run', repo.ciEvent('check_run', repo.jobsOf(ci)[0]));
      return { status: 408, afterWrite: true };
    };
    await report('test', 'success');
    await waitFor(() => state() === 'in_progress', 'the check to wait again', 10_000);
  });

  it("ends green when a fork's scan passes as a commit status", async () => {
    const { repo, pull, open, send, state, shown } = scene({ ...SECURITY_FIX, fork: true });
    repo.addStatus(pull.head.sha, 'security/snyk', 'pending');
    repo.addStatus(pull.head.sha, 'tide', 'pending');
    await open();
    expect(state()).toBe('in_progress');
    await send('status', repo.event(repo.addStatus(pull.head.sha, 'security/snyk', 'success')));
    expect(state()).toBe('success');
    expect(shown().output.summary).not.toContain('Resolved');
  });

  it("finds a fork's pull request from a check alone, and passes over other commits", async () => {
    const { repo, report, state } = scene({ ...CLAIMS_GREEN, fork: true }, { test: 'running' });
    const onMain = repo.addWorkflowRun('CI', 'main-tip', { test: 'running', lint: 'running' });
    await report('test', 'success', onMain);
    await report('lint', 'success', onMain);
    expect(requestsTo(repo)).toEqual(['GET /pulls']);
    await report('test', 'failure');
    expect(state()).toBe('failure');
  });

  it('rejects at once where no check could lift the rejection', async () => {
    const { open, shown } = scene(UNTESTED, { test: 'running' });
    await open();
    expect(shown()).toMatchObject({ conclusion: 'failure', output: { title: expect.stringMatching(/running.*test/) } });
  });

  it.each([
    ['pass at once', 'success', true],
    ['pass one by one', 'success', false],
    ['fail one by one', 'failure', false],
  ])('takes at most 3 writes and 40 requests for 50 checks that %s', async (_, conclusion, atOnce) => {
    const names = Array.from({ length: 50 }, (_, at) => `test (${at})`);
    const { repo, ci, open, state, shown } = scene(
      CLAIMS_GREEN,
      Object.fromEntries(names.map((name) => [name, 'running'])),
    );
    await open();
    if (atOnce) for (const name of names) repo.setJob(ci, name, conclusion);
    for (const name of names)
      await shared.app.send('check_run', repo.ciEvent('check_run', repo.setJob(ci, name, conclusion)));
    await shared.app.idle();
    expect([state(), shown().output.title]).toEqual([conclusion, expect.not.stringContaining('running')]);
    expect(requestsTo(repo, repo.github.writes).length).toBeLessThanOrEqual(3);
    expect(requestsTo(repo).length).toBeLessThanOrEqual(40);
  });

  it("concludes although one check's webhook is lost", async () => {
    const { repo, ci, open, report, state } = scene(CLAIMS_GREEN, { test: 'running', lint: 'running' });
    await open();
    repo.setJob(ci, 'test', 'failure');
    await report('lint', 'success');
    expect(await waitFor(() => state() !== 'in_progress' && state(), 'a verdict')).toBe('failure');
  });

  it("follows a merge queue's commit", async () => {
    const { repo, pull, send, report, state } = scene(CLAIMS_GREEN, { test: 'success' });
    const queued = repo.addWorkflowRun('CI', 'group', { test: 'running' }, { event: 'merge_group' });
    const merge_group = {
      head_sha: 'group',
      head_ref: `refs/heads/gh-readonly-queue/main/pr-${pull.issue.number}-abc`,
    };
    await send('merge_group', repo.event({ action: 'checks_requested', merge_group }));
    expect(state('group')).toBe('in_progress');
    await report('test', 'failure', queued);
    expect([state('group'), state()]).toEqual(['failure', undefined]);
  });
});

it("gives no queued pull request's verdict to a fork that names its branch like the queue's", async () => {
  const { repo, pull, ci, send, state } = scene({ ...UNTESTED, fork: true }, { test: 'running' });
  const sound = repo.addPull(CLAIMS_GREEN);
  const check_suite = { head_branch: `gh-readonly-queue/main/pr-${sound.issue.number}-abc` };
  await send('check_run', repo.ciEvent('check_run', { ...repo.setJob(ci, 'test', 'success'), check_suite }));
  expect(state(pull.head.sha)).toBe('failure');
});

describe('events out of order', () => {
  it.each(['before', 'after', 'never'])(
    "keeps an old commit's failure off the new one, when the push is told %s",
    async (when) => {
      const { repo, pull, open, send, report, state } = scene(CLAIMS_GREEN, { test: 'running' });
      await open();
      const before = repo.push(pull, pull.files);
      repo.addWorkflowRun('CI', pull.head.sha, { test: 'success' });
      const tell = () => send('pull_request', repo.pullEvent('synchronize', pull, { before }));
      if (when === 'before') await tell();
      await report('test', 'failure');
      if (when === 'after') await tell();
      expect([state(before), state()]).toEqual(['cancelled', 'success']);
    },
  );

  it("is not put back in progress by a check's late start", async () => {
    const { repo, ci, open, send, report, state } = scene(CLAIMS_GREEN, { test: 'running' });
    const started = repo.ciEvent('check_run', repo.jobsOf(ci)[0]);
    await report('test', 'success');
    await send('check_run', started);
    await open();
    expect([state(), requestsTo(repo, repo.github.writes).length]).toEqual(['success', 1]);
  });

  it('ends its check when the pull request is closed', async () => {
    const { repo, pull, open, send, state } = scene(CLAIMS_GREEN, { test: 'running' });
    await open();
    pull.issue.state = 'closed';
    await send('pull_request', repo.pullEvent('closed', pull));
    expect(state()).toBe('cancelled');
  });
});

it('judges again on an edit, a review, a waiver and its deletion', async () => {
  const { repo, pull, open, send, state } = scene(CLAIMS_GREEN, { test: 'failure' });
  const states = [];
  const after = async (sent) => states.push(await sent.then(() => state()));
  await after(open());
  pull.issue.body = FIX.body;
  await after(send('pull_request', repo.pullEvent('edited', pull)));
  await after(send('pull_request', repo.pullEvent('synchronize', pull, { before: repo.push(pull, SOURCE_FILES) })));
  const comment = repo.addComment(pull.issue.number, 'maintainer', '/waive regression-test needs real hardware');
  await after(send('issue_comment', repo.issueEvent('created', pull.issue.number, { comment })));
  repo.comments = [];
  await after(send('issue_comment', repo.issueEvent('deleted', pull.issue.number, { comment })));
  const review = { id: 1, state: 'APPROVED', user: user('maintainer'), body: comment.body };
  pull.reviews.push(review);
  await after(send('pull_request_review', repo.pullEvent('submitted', pull, { review })));
  expect(states).toEqual(['failure', 'success', 'failure', 'success', 'failure', 'success']);
});

it('says so in its check when the config is broken, and judges on "Re-run"', async () => {
  const { repo, open, send, shown, state } = scene(CLAIMS_GREEN, {}, { '.github/proofgate.yml': 'rigour: fast' });
  await open();
  expect(shown()).toMatchObject({ conclusion: 'failure', output: { summary: expect.stringContaining('unknown key') } });
  repo.files.main = {};
  await send('check_run', repo.ciEvent('check_run', shown(), 'rerequested'));
  expect(state()).toBe('success');
});

it.each([/pulls|commits/, /check-runs/, /POST .*check-runs/])(
  'does nothing, and fails no job, where %s is forbidden',
  async (routes) => {
    const { repo, open, state } = scene(CLAIMS_GREEN, { test: 'running' });
    shared.github.chaos = ({ method, path }) =>
      path.includes(repo.fullName) && routes.test(`${method} ${path}`) ? { status: 403 } : undefined;
    const loggedBefore = shared.app.logs.length;
    await open();
    expect([state(), repo.comments]).toEqual([undefined, []]);
    expect(shared.app.logs.slice(loggedBefore)).not.toContain('Job failed');
  },
);

describe('beside the Action', () => {
  const TEMPLATE = readFileSync('templates/workflow.yml', 'utf8');
  const steps = 'jobs: { gate: { steps: [{ uses: me/proofgate@v1 }] } }';

  it.each([
    ["init's workflow", undefined, TEMPLATE],
    ['the released one', undefined, readFileSync('test/fixtures/workflows/released-init.yml', 'utf8')],
    ['one that only hands over a proof', 'failure', readFileSync('templates/prove-workflow.yml', 'utf8')],
    ['a list of events', undefined, `on: [pull_request]\n${steps}`],
    ['a workflow for issues', 'failure', `on: issues\n${steps}`],
    ['a workflow for another branch', 'failure', `on: { pull_request: { branches: [next] } }\n${steps}`],
    ['a broken workflow', 'failure', `on: [pull_request\n${steps}`],
  ])('with %s, its own check is %s', async (_, expected, text) => {
    const { open, state } = scene(UNTESTED, {}, { '.github/workflows/gate.yml': text });
    await open();
    expect(state()).toBe(expected);
  });

  it.each([
    [[], undefined],
    [[changed('.github/workflows/new.yml')], 'failure'],
  ])('believes a job called `proofgate` only if the pull request did not add it (case %#)', async (more, expected) => {
    const { open, state } = scene({ ...FIX, files: [...SOURCE_FILES, ...more], fork: true }, { proofgate: 'running' });
    await open();
    expect(state()).toBe(expected);
  });

  it("withdraws its verdict for the Action's, which does not wait for it", async () => {
    const { repo, pull, open, send, state } = scene(CLAIMS_GREEN, { preview: 'running' });
    await open();
    await runAction(shared.github, 'pull_request', repo.pullEvent('opened', pull));
    const ofAction = repo.verdictsOn(pull.head.sha).at(-1);
    await send('check_run', repo.ciEvent('check_run', ofAction));
    expect([ofAction.app.slug, ofAction.conclusion, state()]).toEqual(['github-actions', 'success', 'neutral']);
  });
});
