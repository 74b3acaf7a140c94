import { describe, expect, it } from 'vitest';
import { runAction } from '../support/action.js';
import { user } from '../support/github/state.js';
import { CLAIMS_GREEN, FIX, SECURITY_FIX, SOURCE_FILES } from '../support/samples.js';
import { useStandIn } from '../support/stand-in.js';

const world = useStandIn();

const workflow = (pull, name, jobs, fields) => world.repo.addWorkflowRun(name, pull.head.sha, jobs, fields);
const open = (pull, options) => runAction(world.github, 'pull_request', world.repo.pullEvent('opened', pull), options);
const report = (name, subject, options) => runAction(world.github, name, world.repo.ciEvent(name, subject), options);
const verdictOn = (pull) => world.repo.verdictsOn(pull.head.sha).at(-1);
const looks = () => world.github.requests.filter(({ path }) => /commits\/\w+\/check-runs/.test(path)).length;

/** Ends the job as the gate looks at the checks for the second time. */
function endLater(run, job, conclusion) {
  world.github.chaos = () => {
    if (looks() > 1) world.repo.setJob(run, job, conclusion);
  };
}

describe('waiting', () => {
  it('ends red when the tests that were said to pass fail', async () => {
    const pull = world.repo.addPull(CLAIMS_GREEN);
    endLater(workflow(pull, 'CI', { test: 'running' }), 'test', 'failure');
    expect(await open(pull)).toMatchObject({
      code: 1,
      stdout: expect.stringContaining('Waiting up to 600 s for `test`.'),
    });
    expect(world.repo.verdictsOn(pull.head.sha)).toMatchObject([{ conclusion: 'failure' }]);
  });

  it('ends green when the scan passes, and waits for nothing else', async () => {
    const pull = world.repo.addPull(SECURITY_FIX);
    endLater(workflow(pull, 'CI', { CodeQL: 'running', preview: 'running' }), 'CodeQL', 'success');
    expect((await open(pull)).code).toBe(0);
    expect(verdictOn(pull)).toMatchObject({
      conclusion: 'success',
      output: { title: expect.stringContaining('preview') },
    });
  });

  it.each([
    [0, 1],
    [1, 3],
  ])('gives up after %i s, and names what is still running', async (wait, expectedLooks) => {
    const pull = world.repo.addPull(SECURITY_FIX);
    workflow(pull, 'CI', { CodeQL: 'running' });
    expect((await open(pull, { inputs: { wait } })).code).toBe(1);
    expect(verdictOn(pull).output.title).toMatch(/^REJECTED.*CodeQL/);
    expect(looks()).toBeOneOf([expectedLooks, expectedLooks + wait]);
  });

  it('makes at most 17 requests for a push that closes an issue, without a config and with nothing to wait for', async () => {
    const { number } = world.repo.addIssue({ title: 'The last row is lost' });
    const pull = world.repo.addPull({ ...CLAIMS_GREEN, body: `${FIX.body} Closes #${number}` });
    const before = world.repo.push(pull, pull.files);
    workflow(pull, 'CI', { test: 'running' });
    workflow(pull, 'Proofgate', { gate: 'running' }, { id: 77 });
    await runAction(world.github, 'pull_request', world.repo.pullEvent('synchronize', pull, { before }));
    expect(verdictOn(pull).conclusion).toBe('success');
    expect(world.github.requests.length).toBeLessThanOrEqual(17);
  });

  it('refuses a `wait` that is no number of seconds', async () => {
    const { code, stdout } = await open(world.repo.addPull(CLAIMS_GREEN), { inputs: { wait: '10m' } });
    expect([code, stdout]).toEqual([1, expect.stringContaining('a whole number of seconds')]);
  });
});

describe('judging again', () => {
  it('clears a failure after a passing re-run, and re-runs the required job', async () => {
    const pull = world.repo.addPull(CLAIMS_GREEN);
    const ci = workflow(pull, 'CI', { test: 'failure' });
    expect((await open(pull)).code).toBe(1);
    const gate = workflow(pull, 'Proofgate', { gate: 'failure' }, { id: 77 });
    world.repo.rerun(ci);
    world.repo.setJob(ci, 'test', 'success');
    await report('workflow_run', ci, { env: { GITHUB_RUN_ID: '78' } });
    expect([verdictOn(pull).conclusion, gate.run_attempt, ci.run_attempt]).toEqual(['success', 2, 2]);

    const seen = world.github.requests.length;
    await report('workflow_run', gate);
    expect(world.github.requests).toHaveLength(seen);
  });

  it("turns a fork's job red when a status fails late", async () => {
    const pull = world.repo.addPull({ ...CLAIMS_GREEN, fork: true });
    const gate = workflow(pull, 'Proofgate', { gate: 'success' });
    await runAction(
      world.github,
      'status',
      world.repo.event(world.repo.addStatus(pull.head.sha, 'ci/test', 'failure')),
    );
    expect([verdictOn(pull).conclusion, gate.run_attempt]).toEqual(['failure', 2]);
  });

  it('leaves alone a verdict that had CI reports', async () => {
    const pull = world.repo.addPull(CLAIMS_GREEN);
    const files = { 'junit.xml': '<testsuite><testcase name="a"><failure/></testcase></testsuite>' };
    await open(pull, { inputs: { reports: 'junit.xml' }, files });
    await report('workflow_run', workflow(pull, 'Docs', { docs: 'success' }));
    expect(verdictOn(pull).conclusion).toBe('failure');
  });

  it('judges each pull request of one head, and the worse stands', async () => {
    world.repo.files.lax = { '.github/proofgate.yml': 'pull-requests: { skip-authors: [contributor] }' };
    const strict = world.repo.addPull({ ...FIX, files: SOURCE_FILES });
    const lax = world.repo.addPull({ ...FIX, files: SOURCE_FILES, sha: strict.head.sha });
    lax.base.ref = 'lax';
    await report('workflow_run', workflow(strict, 'CI', { build: 'success' }));
    await open(lax);
    expect(world.repo.verdictsOn(lax.head.sha)).toMatchObject([{ conclusion: 'failure' }]);
    strict.issue.state = 'closed';
    expect((await open(lax)).code).toBe(0);
  });
});

describe('/waive', () => {
  const WAIVER = '/waive regression-test needs real hardware';

  it('re-runs the failed runs of both events, after a review has run', async () => {
    const pull = world.repo.addPull({ ...FIX, files: SOURCE_FILES });
    const runs = [
      workflow(pull, 'Proofgate', { gate: 'failure' }),
      workflow(pull, 'Proofgate', { gate: 'failure' }),
      workflow(pull, 'Proofgate', { gate: 'failure' }, { event: 'pull_request_review' }),
      workflow(pull, 'Lint', { lint: 'failure' }),
    ];
    const comment = world.repo.addComment(pull.issue.number, 'maintainer', WAIVER);
    await runAction(world.github, 'issue_comment', world.repo.issueEvent('created', pull.issue.number, { comment }));
    expect(runs.map(({ run_attempt }) => run_attempt)).toEqual([2, 2, 2, 1]);
  });

  it.each([
    ['1', 2],
    ['2', 1],
  ])('inside a review, on attempt %s, leaves the `pull_request` run at attempt %i', async (attempt, expected) => {
    const pull = world.repo.addPull({ ...FIX, files: SOURCE_FILES });
    const failed = workflow(pull, 'Proofgate', { gate: 'failure' });
    workflow(pull, 'Proofgate', { gate: 'running' }, { id: 77, event: 'pull_request_review' });
    const review = { id: 1, state: 'COMMENTED', user: user('maintainer'), body: WAIVER };
    pull.reviews.push(review);
    const event = world.repo.pullEvent('submitted', pull, { review });
    const { code } = await runAction(world.github, 'pull_request_review', event, {
      env: { GITHUB_RUN_ATTEMPT: attempt },
    });
    expect([code, failed.run_attempt]).toEqual([0, expected]);
  });
});
