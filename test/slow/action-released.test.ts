import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { runAction } from '../support/action.js';
import { fixWithTest, REAL } from '../support/fixes.js';
import { TOKENS } from '../support/github/server.js';
import { user } from '../support/github/state.js';
import { CLAIMS_GREEN, FIX, SECURITY_FIX, SOURCE_FILES } from '../support/samples.js';
import { useStandIn } from '../support/stand-in.js';
import { shallowCheckout } from '../support/test-merge.js';

// The Action without `status`, whose job is the required check.

const world = useStandIn();
const UNTESTED = { ...FIX, files: SOURCE_FILES };
const PASSED = {
  inputs: { reports: 'junit.xml' },
  files: { 'junit.xml': '<testsuite><testcase name="a"/></testsuite>' },
};

const workflow = (pull, name, jobs, fields) => world.repo.addWorkflowRun(name, pull.head.sha, jobs, fields);
const on = (name, action, pull, options, extra) =>
  runAction(world.github, name, world.repo.pullEvent(action, pull, extra), options);
const open = (pull, options) => on('pull_request', 'opened', pull, options);
const verdictOn = (sha) => world.repo.verdictsOn(sha).at(-1);
const looks = () => world.github.requests.filter(({ path }) => /commits\/\w+\/check-runs/.test(path)).length;

it.each([
  ['matrix-legs-of-one-name', 1, false, /^REJECTED/],
  ['other-check-taken-for-tests', 0, false, /^APPROVED: 1 warning/],
  ['test-job-taken-for-a-gate', 1, true, /^REJECTED/],
  ['waits-for-a-person', 0, false, /^APPROVED.*hold-e2e/],
])('%s: exits %i (waits: %s)', async (name, exitCode, waits, title) => {
  const { body, checks, statuses = [] } = JSON.parse(readFileSync(`test/fixtures/ci/${name}.json`, 'utf8'));
  const pull = world.repo.addPull({ ...CLAIMS_GREEN, body });
  const { sha } = pull.head;
  const runs = checks.map((check) =>
    world.repo.addCheckRun({ head_sha: sha, ...check, ...(check.endsAs && { status: 'queued' }) }),
  );
  for (const { context, state, description } of statuses) world.repo.addStatus(sha, context, state, { description });
  world.github.chaos = () => {
    for (const run of runs)
      if (run.endsAs && looks() > 1) Object.assign(run, { status: 'completed', conclusion: run.endsAs });
  };
  const { code, stdout } = await open(pull, { inputs: { wait: 20 } });
  expect([code, stdout.includes('Waiting'), verdictOn(sha).output.title]).toEqual([
    exitCode,
    waits,
    expect.stringMatching(title),
  ]);
});

describe('a run that ends after a newer push', () => {
  it('keeps its proof on its own commit', async () => {
    const { head, base, env } = shallowCheckout(fixWithTest(REAL));
    const pull = world.repo.addPull({ ...CLAIMS_GREEN, sha: head });
    pull.base.sha = base;
    const event = structuredClone(world.repo.pullEvent('opened', pull));
    world.repo.push(pull, SOURCE_FILES);
    const { result } = await runAction(world.github, 'pull_request', event, { inputs: { prove: true }, env });
    expect([result.proof.outcome, verdictOn(head).conclusion, verdictOn(pull.head.sha)]).toEqual([
      'proven',
      'success',
      undefined,
    ]);
  });

  it.each([
    [true, 'failure'],
    [false, undefined],
  ])("judges its reports on its own commit's diff (which GitHub gives: %s)", async (isKnown, conclusion) => {
    const pull = world.repo.addPull(UNTESTED);
    const event = structuredClone(world.repo.pullEvent('opened', pull));
    const old = world.repo.push(pull, CLAIMS_GREEN.files);
    if (isKnown) world.repo.comparisons[`base...${old}`] = SOURCE_FILES;
    await runAction(world.github, 'pull_request', event, PASSED);
    expect([verdictOn(old)?.conclusion, verdictOn(pull.head.sha)]).toEqual([conclusion, undefined]);
  });
});

it('gives the worse verdict of two pull requests that share a commit, though neither was judged before', async () => {
  world.repo.files.lax = { '.github/proofgate.yml': 'pull-requests: { skip-authors: [contributor] }' };
  const lax = world.repo.addPull({ ...UNTESTED, sha: world.repo.addPull(UNTESTED).head.sha });
  lax.base.ref = 'lax';
  expect((await open(lax)).code).toBe(1);
});

it.each([
  ['Run acme/proofgate@v1', 'success'],
  [undefined, 'success'],
  ['Run npm test', 'failure'],
])("on `workflow_run`, takes a fork's job that failed at %s for %s", async (step, conclusion) => {
  const pull = world.repo.addPull({ ...CLAIMS_GREEN, fork: true });
  const run = workflow(pull, 'Test', { test: 'failure' });
  world.repo.jobsOf(run)[0].steps = step && [{ name: step, conclusion: 'failure' }];
  await runAction(world.github, 'workflow_run', world.repo.ciEvent('workflow_run', run), PASSED);
  expect(verdictOn(pull.head.sha).conclusion).toBe(conclusion);
});

describe('waiting', () => {
  it('goes on after three 502s on one poll', async () => {
    const pull = world.repo.addPull(CLAIMS_GREEN);
    const run = workflow(pull, 'CI', { test: 'running' });
    world.github.chaos = ({ path }) => {
      if (looks() > 4) world.repo.setJob(run, 'test', 'success');
      return path.endsWith(`${pull.head.sha}/check-runs`) && looks() > 1 && looks() <= 4 ? { status: 502 } : undefined;
    };
    expect(await open(pull)).toMatchObject({ code: 0, stdout: expect.stringContaining('did not answer') });
  });

  it('waits for a scan that has no check yet', async () => {
    const pull = world.repo.addPull(SECURITY_FIX);
    world.github.chaos = () => {
      if (looks() > 1 && world.repo.workflowRuns.length === 0) workflow(pull, 'Scan', { CodeQL: 'success' });
    };
    expect(await open(pull)).toMatchObject({ code: 0, stdout: expect.stringContaining('a check for `security-scan`') });
  });

  it("gives a scan that outlasts the wait in a merge queue the pull request's result", async () => {
    const pull = world.repo.addPull(SECURITY_FIX);
    workflow(pull, 'CI', { CodeQL: 'success' });
    world.repo.addWorkflowRun('CI', 'group', { CodeQL: 'running' }, { event: 'merge_group' });
    const merge_group = { head_sha: 'group', head_ref: 'refs/heads/gh-readonly-queue/main/pr-1-abc' };
    const { code } = await runAction(world.github, 'merge_group', world.repo.event({ merge_group }), {
      inputs: { wait: 1 },
    });
    expect([code, verdictOn('group').conclusion]).toEqual([0, 'success']);
  });

  it.each([
    [UNTESTED, 'failure'],
    [CLAIMS_GREEN, 'neutral'],
  ])(
    'neither waits nor fails in a run that CI or a comment on a line started (case %#)',
    async (fields, conclusion) => {
      const pull = world.repo.addPull(fields);
      workflow(pull, 'CI', { test: 'running' });
      const comment = world.repo.addReviewComment(1, 'maintainer', 'Why?');
      const ends = [
        await runAction(
          world.github,
          'workflow_run',
          world.repo.ciEvent('workflow_run', workflow(pull, 'Docs', { docs: 'success' })),
        ),
        await on('pull_request_review_comment', 'created', pull, {}, { comment }),
      ];
      for (const { code, stdout } of ends)
        expect([code, stdout]).toEqual([0, expect.not.stringContaining('Waiting up to')]);
      expect(verdictOn(pull.head.sha).conclusion).toBe(conclusion);
    },
  );
});

it('does nothing for a label on a merged pull request', async () => {
  const { code } = await on('pull_request', 'labeled', world.repo.addPull({ ...UNTESTED, state: 'closed' }));
  expect([code, world.github.writes]).toEqual([0, []]);
});

it('gives the outputs, and no verdict, when a pull request is closed', async () => {
  const { code, outputs } = await on('pull_request', 'closed', world.repo.addPull({ ...UNTESTED, state: 'closed' }));
  expect([code, outputs.verdict, world.github.writes]).toEqual([0, 'REJECTED', []]);
});

it('leaves no red job for a review on a fork, which nothing could clear', async () => {
  const pull = world.repo.addPull({ ...UNTESTED, fork: true });
  const review = { id: 1, state: 'COMMENTED', user: user('maintainer'), body: 'Please add a test.' };
  const ended = await on('pull_request_review', 'submitted', pull, { inputs: { token: TOKENS.readOnly } }, { review });
  expect(ended).toMatchObject({ code: 0, outputs: { verdict: 'REJECTED' } });
});

describe('a waiver', () => {
  function waive(action) {
    const comment = world.repo.addComment(1, 'maintainer', '/waive regression-test needs real hardware');
    if (action === 'deleted') world.repo.deleteComment(comment);
    return runAction(world.github, 'issue_comment', world.repo.issueEvent(action, 1, { comment }));
  }

  it.each([
    ['created', 'failure'],
    ['deleted', 'success'],
  ])('that is %s re-runs every run that ended in %s', async (action, gate) => {
    const pull = world.repo.addPull(UNTESTED);
    const runs = ['pull_request', 'pull_request', 'pull_request_review'].map((event) =>
      workflow(pull, 'Proofgate', { gate }, { event }),
    );
    await waive(action);
    expect(runs.map(({ run_attempt }) => run_attempt)).toEqual([2, 2, 2]);
  });

  it("on a run that is too old gets GitHub's reason on the pull request", async () => {
    workflow(world.repo.addPull(UNTESTED), 'Proofgate', { gate: 'failure' });
    const message = 'Unable to retry this workflow run because it was created over a month ago';
    world.github.fail(/rerun$/, { status: 403, message });
    expect((await waive('created')).stdout).not.toContain('actions: write');
    expect(world.repo.comments.at(-1).body).toContain(message);
  });
});

it.runIf(process.getuid() === 0)('proves in a workspace that another user owns', async () => {
  const { head, base, env } = shallowCheckout(fixWithTest(REAL));
  execFileSync('chown', ['-R', '1001', env.GITHUB_WORKSPACE]);
  const pull = world.repo.addPull({ ...CLAIMS_GREEN, sha: head });
  pull.base.sha = base;
  expect((await open(pull, { inputs: { prove: true }, env })).result.proof.outcome).toBe('proven');
});
