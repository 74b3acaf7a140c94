import { beforeAll, describe, expect, it } from 'vitest';
import { DESCRIPTIONS, playPullRequest } from '../../bench/cost.js';
import { EMPTY, fixWithTest, REAL } from '../support/fixes.js';
import { user } from '../support/github/state.js';
import { CLAIMS_GREEN, changed, FIX, SECURITY_FIX, SOURCE_FILES } from '../support/samples.js';
import { useStandIn } from '../support/stand-in.js';
import { shallowCheckout } from '../support/test-merge.js';
import { initFiles, WorkflowPlayer } from '../support/workflow-player.js';

// The workflows that `init` writes, played by GitHub's rules. Nobody clicks anything.

const world = useStandIn();
const UNTESTED = { ...FIX, files: SOURCE_FILES };
const WAIVER = '/waive regression-test needs real hardware';
const [NEEDS_WORK, READY, PROVEN] = ['needs work', 'ready for review', 'proven'].map((name) => `proofgate: ${name}`);
const written = {};

beforeAll(async () => {
  [written.plain, written.proving] = await Promise.all([initFiles(), initFiles('--prove')]);
});

function scene(fields, { files = written.plain, ...settings } = {}) {
  const { repo } = world;
  const player = Object.assign(new WorkflowPlayer(repo, files), settings);
  const pull = repo.addPull(fields);
  const { number } = pull.issue;
  return {
    repo,
    player,
    pull,
    ci: (jobs, sha = pull.head.sha, more = {}) => repo.addWorkflowRun('CI', sha, jobs, more),
    comments: () => repo.commentsOn(number).filter((comment) => comment.user.type === 'Bot'),
    /** Also checks that no job was red, refused or re-run. */
    shown(sha = pull.head.sha) {
      expect(player.jobs.filter(({ code }) => code !== 0)).toEqual([]);
      expect(player.refused).toEqual([]);
      return [repo.statusOn(sha)?.state, ...repo.labelsOn(number).filter((name) => name.startsWith('proofgate'))];
    },
  };
}

describe("a first-time contributor's fork", () => {
  it('gets a status, a check run, a label and one comment, which follow its push', async () => {
    const { repo, player, pull, shown, comments } = scene({ ...UNTESTED, fork: true }, { isFirstTimer: true });
    await player.change('opened', pull);
    expect(shown()).toEqual(['failure', NEEDS_WORK]);
    expect(repo.statusOn(pull.head.sha).target_url).toBe(repo.verdictsOn(pull.head.sha)[0].html_url);
    expect(comments()).toMatchObject([{ body: expect.stringMatching(/Regression test[\s\S]*To do:/) }]);
    await player.change('synchronize', pull, { before: repo.push(pull, CLAIMS_GREEN.files) });
    expect(shown()).toEqual(['success', READY]);
    expect(comments()).toMatchObject([{ body: expect.stringContaining('nothing blocks') }]);
  });

  it('is reached by the sweep where `pull_request_target` is blocked, and so is its edit', async () => {
    const fields = { ...CLAIMS_GREEN, body: `${FIX.body} I updated the README.`, fork: true };
    const { repo, player, pull, shown } = scene(fields, { isFirstTimer: true, blocksTarget: true });
    await player.change('opened', pull);
    expect(shown()).toEqual([undefined]);
    await player.sweep();
    expect(shown()).toEqual(['failure', NEEDS_WORK]);
    pull.issue.body = FIX.body;
    await player.change('edited', pull);
    await player.sweep();
    expect(shown()).toEqual(['success', READY]);
    const before = repo.github.requests.length;
    await player.sweep();
    expect(repo.github.requests.length - before).toBe(2);
  });

  it('is not rejected for a scan that waits for approval', async () => {
    const { repo, player, pull, ci, shown } = scene({ ...SECURITY_FIX, fork: true }, { isFirstTimer: true });
    ci({}, pull.head.sha, { status: 'completed', conclusion: 'action_required' });
    await player.change('opened', pull);
    expect([shown(), repo.statusOn(pull.head.sha).description]).toEqual([
      ['pending'],
      expect.stringContaining('approve'),
    ]);
  });
});

it('counts a waiver in a review on a fork, and its dismissal', async () => {
  const { repo, player, pull, shown } = scene({ ...UNTESTED, fork: true });
  await player.change('opened', pull);
  const review = { id: 1, state: 'APPROVED', user: user('maintainer'), body: WAIVER };
  pull.reviews.push(review);
  await player.fire('pull_request_review', repo.pullEvent('submitted', pull, { review }));
  expect(shown()).toEqual(['success', READY]);
  review.state = 'DISMISSED';
  await player.fire('pull_request_review', repo.pullEvent('dismissed', pull, { review }));
  expect(shown()).toEqual(['failure', NEEDS_WORK]);
});

it("passes Dependabot's update, with a check run", async () => {
  const fields = {
    title: 'Bump yaml from 2.8.0 to 2.9.1',
    author: 'dependabot[bot]',
    files: [changed('package.json')],
  };
  const { repo, player, pull, shown } = scene(fields);
  await player.change('opened', pull);
  expect([shown(), repo.verdictsOn(pull.head.sha).length]).toEqual([['success', READY], 1]);
});

it('is pending during the tests, red when they fail late, and green after a re-run', async () => {
  const { repo, player, pull, ci, shown, comments } = scene({ ...CLAIMS_GREEN, fork: true });
  const run = ci({ test: 'running' });
  await player.change('opened', pull);
  expect([shown(), comments()]).toEqual([['pending'], []]);
  await player.end(run, { test: 'failure' });
  expect(shown()).toEqual(['failure', NEEDS_WORK]);
  repo.rerun(run);
  await player.end(run, { test: 'success' });
  expect([shown(), comments().length]).toEqual([['success', READY], 1]);
});

describe('once one workflow has passed its tests', () => {
  const path = '.github/workflows/other.yml';
  async function open(jobs, fields = CLAIMS_GREEN) {
    const made = scene(fields);
    made.repo.files.main[path] = `on: pull_request\njobs: { build: {}, ${jobs} }`;
    made.ci({ test: 'success' });
    const other = made.repo.addWorkflowRun('Other', made.pull.head.sha, { build: 'running' }, { path });
    await made.player.change('opened', made.pull);
    return { ...made, other };
  }

  it("is never green before another's tests, which wait behind `needs:`, have failed", async () => {
    const { repo, player, pull, other, shown } = await open('e2e-tests: { needs: build }');
    expect(repo.statusOn(pull.head.sha).description).toBe('Waiting for build');
    repo.setJob(other, 'build', 'success');
    Object.assign(other, { status: 'in_progress', conclusion: null });
    await player.change('edited', pull);
    const details_url = `${repo.webUrl}/actions/runs/${other.id}/job/1`;
    repo.addCheckRun({ name: 'e2e-tests', head_sha: pull.head.sha, details_url });
    await player.end(other, { 'e2e-tests': 'failure' });
    expect(repo.statuses.map(({ state }) => state)).toEqual(['pending', 'pending', 'failure']);
    expect(shown()).toEqual(['failure', NEEDS_WORK]);
  });

  it.each([
    ['pending', 'b: { name: Unit tests, needs: build }', CLAIMS_GREEN],
    ['pending', 'more: { uses: ./.github/workflows/more.yml }', CLAIMS_GREEN],
    ['success', 'deploy: { needs: build }', CLAIMS_GREEN],
    ['success', 'e2e-tests: { needs: build }', { ...CLAIMS_GREEN, body: FIX.body }],
  ])('is %s beside a workflow with %s (%#)', async (state, jobs, fields) => {
    expect((await open(jobs, fields)).shown()[0]).toBe(state);
  });
});

it.each([false, true])('judges only the reviews that could turn the verdict (fork: %s)', async (fork) => {
  const config = 'pull-requests: { labels: true }\nrequirements: [{ id: second-look, core: true, approvals: 1 }]';
  const files = { ...written.plain, '.github/proofgate.yml': config };
  const { repo, player, pull, shown } = scene({ ...CLAIMS_GREEN, fork }, { files });
  await player.change('opened', pull);
  const seen = [];
  for (const state of ['changes_requested', 'approved', 'approved', 'changes_requested']) {
    const review = { id: pull.reviews.length + 1, user: user('maintainer'), body: '', state };
    pull.reviews.push({ ...review, state: state.toUpperCase() });
    await player.fire('pull_request_review', repo.pullEvent('submitted', pull, { review }));
    seen.push([shown()[0], player.jobs.length]);
  }
  expect(seen).toEqual([
    ['failure', 1],
    ['success', 2],
    ['success', 2],
    ['failure', 3],
  ]);
});

it('takes its label off once labels are turned off, since the workflow goes by it', async () => {
  const { repo, player, pull, shown } = scene(UNTESTED);
  await player.change('opened', pull);
  repo.files.main['.github/proofgate.yml'] = '';
  await player.change('edited', pull);
  expect(shown()).toEqual(['failure']);
});

it('follows a waiver in a comment, and its deletion', async () => {
  const { repo, player, pull, shown } = scene({ ...UNTESTED, fork: true });
  await player.change('opened', pull);
  const comment = repo.addComment(1, 'maintainer', WAIVER);
  await player.fire('issue_comment', repo.issueEvent('created', 1, { comment }));
  expect(shown()).toEqual(['success', READY]);
  repo.deleteComment(comment);
  await player.fire('issue_comment', repo.issueEvent('deleted', 1, { comment }));
  expect(shown()).toEqual(['failure', NEEDS_WORK]);
});

it.each(['workflow_run', 'status'])(
  'keeps a slow merge queue pending until its scan ends, told by %s',
  async (event) => {
    const { repo, player, pull, ci, shown } = scene(SECURITY_FIX);
    ci({ CodeQL: 'success' });
    await player.change('opened', pull);
    const head_branch = 'gh-readonly-queue/main/pr-1-abc';
    const run = event === 'workflow_run' && ci({ CodeQL: 'running' }, 'group', { event: 'merge_group', head_branch });
    if (!run) repo.addStatus('group', 'security/snyk', 'pending');
    const merge_group = { head_sha: 'group', head_ref: `refs/heads/${head_branch}` };
    await player.fire('merge_group', repo.event({ action: 'checks_requested', merge_group }));
    expect(shown('group')).toEqual(['pending', READY]);
    if (run) await player.end(run, { CodeQL: 'success' });
    else await player.fire('status', repo.event(repo.addStatus('group', 'security/snyk', 'success')));
    expect(shown('group')).toEqual(['success', READY]);
  },
);

describe('a proof from a fork', () => {
  async function open(test, body) {
    const { head, base, env } = shallowCheckout(fixWithTest(test));
    const made = scene({ ...CLAIMS_GREEN, body, sha: head, fork: true }, { files: written.proving, checkout: env });
    made.pull.base.sha = base;
    await made.player.change('opened', made.pull);
    return made;
  }

  it('joins the verdict, outlasts an edit without running again, and stays on its commit', async () => {
    const { repo, player, pull, shown } = await open(REAL, FIX.body);
    expect(repo.statuses.map(({ state }) => state)).toEqual(['pending', 'success']);
    expect(shown()).toEqual(['success', PROVEN]);
    pull.issue.body += ' The new test fails without the fix.';
    await player.change('edited', pull);
    expect([shown(), player.jobs.filter(({ job }) => job === 'proofgate-prove').length]).toEqual([
      ['success', PROVEN],
      1,
    ]);
    player.isFirstTimer = true;
    await player.change('synchronize', pull, { before: repo.push(pull, pull.files) });
    expect(shown()).toEqual(['success', READY]);
  });

  it('refutes a false claim', async () => {
    const { shown } = await open(EMPTY, `${FIX.body} The new test fails without the fix.`);
    expect(shown()).toEqual(['failure', NEEDS_WORK]);
  });
});

it('costs at most 25 minutes and 250 requests for the dearest description of the benchmark, from a fork', async () => {
  const { minutes, requests } = await playPullRequest(written.plain, {
    ...Object.values(DESCRIPTIONS).at(-1),
    fork: true,
  });
  expect(minutes).toBeLessThanOrEqual(25);
  expect(requests).toBeLessThanOrEqual(250);
});
