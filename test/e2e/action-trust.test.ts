import { describe, expect, it } from 'vitest';
import { runAction } from '../support/action.js';
import { user } from '../support/github/state.js';
import { changed, FIX, SOURCE_FILES, TEST_FILE } from '../support/samples.js';
import { useStandIn } from '../support/stand-in.js';

const world = useStandIn();
const CONFIG = '.github/proofgate.yml';
const WAIVER = '/waive regression-test needs real hardware';

const open = (fields) => world.repo.addPull({ ...FIX, files: SOURCE_FILES, ...fields });
const run = (pull, options, action = 'opened', extra = {}) =>
  runAction(world.github, 'pull_request', world.repo.pullEvent(action, pull, extra), options);

describe('a waiver has no effect', () => {
  it('in a comment that was edited, and the summary says to post it anew', async () => {
    const pull = open();
    world.repo.editComment(world.repo.addComment(1, 'maintainer', 'Thanks!'), `Thanks!\n\n${WAIVER}`);
    expect(await run(pull)).toMatchObject({ code: 1, summary: expect.stringContaining('Post it anew') });
  });

  it('in a review that was edited, also at later runs', async () => {
    const pull = open();
    const review = { id: 1, state: 'COMMENTED', user: user('maintainer'), body: WAIVER };
    pull.reviews.push(review);
    const edit = world.repo.pullEvent('edited', pull, { review, changes: { body: { from: 'Thanks!' } } });
    const runs = [await runAction(world.github, 'pull_request_review', edit), await run(pull, {}, 'labeled')];
    for (const each of runs) expect(each).toMatchObject({ code: 1, summary: expect.stringContaining('Post it anew') });
  });

  it('from a bot, whatever its access', async () => {
    const pull = open();
    world.repo.permissions['helper[bot]'] = 'admin';
    world.repo.addComment(1, 'helper[bot]', WAIVER);
    expect((await run(pull)).code).toBe(1);
  });

  it('where the permission endpoint refuses, and the summary calls it unchecked', async () => {
    const pull = open();
    world.repo.addComment(1, 'maintainer', WAIVER);
    world.github.fail(/permission$/, { status: 403 });
    const { outputs, summary } = await run(pull);
    expect([outputs.verdict, summary]).toEqual(['REJECTED', expect.stringContaining('it is unchecked')]);
  });

  it('once it is deleted, and the job that passed is run again', async () => {
    const pull = open();
    const passed = world.repo.addWorkflowRun('Proofgate', pull.head.sha, { gate: 'success' });
    const comment = world.repo.addComment(1, 'maintainer', WAIVER);
    world.repo.deleteComment(comment);
    await runAction(world.github, 'issue_comment', world.repo.issueEvent('deleted', 1, { comment }));
    expect(passed.run_attempt).toBe(2);
  });
});

describe('an approving review', () => {
  async function judge(...states) {
    const pull = open({ title: 'Generate the client', labels: ['ai-assist'] });
    pull.reviews.push(...states.map((state, id) => ({ id, state, user: user('maintainer') })));
    const { result } = await run(pull);
    return { ...result, status: result.requirements.find(({ id }) => id === 'human-review').status };
  }

  it.each([
    [['APPROVED', 'CHANGES_REQUESTED'], 'missing'],
    [['CHANGES_REQUESTED', 'APPROVED', 'COMMENTED'], 'verified'],
  ])("goes by the reviewer's last word: %j", async (states, status) => {
    expect((await judge(...states)).status).toBe(status);
  });

  it('does not count where the permission endpoint refuses', async () => {
    world.github.fail(/permission$/, { status: 403 });
    expect(await judge('APPROVED')).toMatchObject({
      status: 'missing',
      notes: expect.arrayContaining([expect.stringContaining('unchecked')]),
    });
  });
});

describe('the config', () => {
  const changing = (text, path = CONFIG) => {
    const pull = open({ fork: true, files: [...SOURCE_FILES, TEST_FILE, changed(path)] });
    world.repo.files[pull.head.sha] = { [path]: text };
    return pull;
  };

  it('must exist where the input names it', async () => {
    const pull = open({ files: [...SOURCE_FILES, TEST_FILE] });
    const options = { inputs: { config: '.github/profgate.yml' } };
    const onIssue = world.repo.issueEvent('opened', world.repo.addIssue({ title: 'Broken' }).number);
    for (const ended of [await run(pull, options), await runAction(world.github, 'issues', onIssue, options)])
      expect(ended).toMatchObject({
        code: 1,
        stdout: expect.stringContaining('.github/profgate.yml: there is no such file'),
      });
  });

  it('can be added by the pull request that first names it', async () => {
    expect((await run(changing('{}', 'gate.yml'), { inputs: { config: 'gate.yml' } })).code).toBe(0);
  });

  it("is not followed into a repository that the base's does not use", async () => {
    world.github.repo('acme/private').files.main['secrets.yml'] = 'launch-codename: falcon';
    const { summary, stdout } = await run(changing('_extends: private:secrets.yml'));
    expect(summary).toContain('The changed config was not checked');
    expect(summary + stdout).not.toContain('launch-codename');
    expect(world.github.requests.filter(({ path }) => path.includes('/private/'))).toEqual([]);
  });

  it('is still checked where it extends what the base does', async () => {
    world.github.repo('acme/shared').files.main[CONFIG] = '{}';
    world.repo.files.main[CONFIG] = '_extends: shared';
    expect((await run(changing('_extends: shared\nisues: {}'))).summary).toContain('This would break the config');
  });
});

it("ignores another App's check run that bears Proofgate's name and markers", async () => {
  const pull = open();
  await run(pull);
  const [first] = world.repo.checkRuns;
  first.app = { id: 99, slug: 'impostor' };
  await run(pull, {}, 'synchronize', { before: world.repo.push(pull, SOURCE_FILES) });
  expect(world.repo.checkRuns.at(-1).output.summary).toBe(first.output.summary);
  await run(pull, {}, 'synchronize', { before: world.repo.push(pull, SOURCE_FILES) });
  expect(world.repo.checkRuns.at(-1).output.summary).not.toBe(first.output.summary);
  expect(new Set(world.github.requests.map(({ apiVersion }) => apiVersion))).toEqual(new Set(['2022-11-28']));
});

it('lifts `blocked` when the blocking pull request is closed', async () => {
  world.repo.files.main[CONFIG] = 'planning: { dependencies: true }';
  const pull = open({ state: 'closed' });
  world.repo.addIssue({ title: 'Next', body: 'Blocked by #1', labels: ['blocked'] });
  await run(pull, {}, 'closed');
  expect(world.repo.labelsOn(2)).not.toContain('blocked');
});
