import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { runAction } from '../support/action.js';
import { annotationsIn } from '../support/annotations.js';
import { TOKENS } from '../support/github/server.js';
import { tempFolder } from '../support/processes.js';
import { CLAIMS_GREEN, FIX, SECURITY_FIX, SOURCE_FILES } from '../support/samples.js';
import { useStandIn } from '../support/stand-in.js';

const world = useStandIn();
const CONFIG = '.github/proofgate.yml';
const UNTESTED = { ...FIX, files: SOURCE_FILES };

const gate = (eventName, payload, { inputs, ...options } = {}) =>
  runAction(world.github, eventName, payload, { ...options, inputs: { status: true, ...inputs } });
const open = (pull, options) => gate('pull_request_target', world.repo.pullEvent('opened', pull), options);
const stateOf = (pull) => world.repo.statusOn(pull.head.sha)?.state;

it('posts a rejection, passes itself, and writes nothing the second time', async () => {
  const pull = world.repo.addPull(UNTESTED);
  expect(await open(pull)).toMatchObject({ code: 0, outputs: { verdict: 'REJECTED', state: 'failure' } });
  await open(pull);
  expect(world.repo.statuses).toMatchObject([
    { state: 'failure', description: expect.stringMatching(/^REJECTED: 1 critical\. Regression test/) },
  ]);
  // No label and no comment, since the config does not ask for them.
  expect(world.github.writes).toHaveLength(2);
});

it('gives a draft neither a label nor a comment', async () => {
  world.repo.files.main[CONFIG] = 'pull-requests: { labels: true, comment: true }';
  const pull = world.repo.addPull({ ...UNTESTED, draft: true, labels: ['proofgate: needs work', 'bug'] });
  await open(pull);
  expect([stateOf(pull), world.repo.labelsOn(1), world.repo.comments]).toEqual(['failure', ['bug'], []]);
});

it('posts the status although a label cannot be set', async () => {
  world.repo.files.main[CONFIG] = 'pull-requests: { labels: true }';
  world.github.fail(/labels$/, { status: 422 });
  const pull = world.repo.addPull(CLAIMS_GREEN);
  expect([(await open(pull)).code, stateOf(pull)]).toEqual([0, 'success']);
});

describe('an older run', () => {
  /** Holds the first such request until the description is corrected, and a newer run has ended. */
  async function overtakenAt(method, pattern) {
    const pull = world.repo.addPull({ ...CLAIMS_GREEN, body: `${FIX.body} I updated the README.` });
    world.github.hold(method, pattern, async () => {
      pull.issue.body = FIX.body;
      await open(pull);
    });
    await open(pull);
    expect(world.repo.verdictsOn(pull.head.sha).at(-1).conclusion).toBe('success');
    return world.repo.statuses.map(({ state }) => state);
  }

  it('writes nothing over a verdict that came while it was reading', async () => {
    expect(await overtakenAt('GET', /reviews$/)).toEqual(['success']);
  });

  it('mends a verdict that came while its own was on the way', async () => {
    expect(await overtakenAt('POST', /statuses/)).toEqual(['success', 'failure', 'success']);
  });
});

describe('"All tests pass", before the job of the tests has a check,', () => {
  const ended = (run) => gate('workflow_run', world.repo.ciEvent('workflow_run', run));
  const QUEUED = { status: 'queued' };

  it.each([
    ['a job that it may need', { CI: { build: 'running' } }, 'pending'],
    ['a job after the first tests', { CI: { 'unit-tests': 'success', build: 'running' } }, 'pending'],
    ['a workflow that is queued', { CI: {} }, 'pending'],
    ["another workflow's deployment", { CI: { test: 'success' }, Preview: { deploy: 'running' } }, 'success'],
    ['a job that waits for the gate', { Merge: { 'wait-for-checks': 'running' } }, 'success'],
    ['no CI', {}, 'success'],
  ])('with %s', async (_, workflows, state) => {
    const pull = world.repo.addPull(CLAIMS_GREEN);
    for (const [name, jobs] of Object.entries(workflows)) world.repo.addWorkflowRun(name, pull.head.sha, jobs, QUEUED);
    await open(pull);
    expect(stateOf(pull)).toBe(state);
  });

  it('holds no runner in a workflow without `status`', async () => {
    const pull = world.repo.addPull(CLAIMS_GREEN);
    world.repo.addWorkflowRun('CI', pull.head.sha, { build: 'running' });
    const { code, stdout } = await open(pull, { inputs: { status: false, wait: 2 } });
    expect([code, stdout]).toEqual([0, expect.not.stringContaining('Waiting up to')]);
  });

  it('passes when the workflow ends without tests', async () => {
    const pull = world.repo.addPull(CLAIMS_GREEN);
    const run = world.repo.addWorkflowRun('CI', pull.head.sha, { build: 'running' });
    await open(pull);
    world.repo.setJob(run, 'build', 'success');
    await ended(run);
    expect(world.repo.statuses.map(({ state }) => state)).toEqual(['pending', 'success']);
  });

  it('does not stay pending for a workflow that ended while the status was on the way', async () => {
    const pull = world.repo.addPull(CLAIMS_GREEN);
    const run = world.repo.addWorkflowRun('CI', pull.head.sha, {}, QUEUED);
    world.github.hold('POST', /statuses/, () =>
      ended(Object.assign(run, { status: 'completed', conclusion: 'cancelled' })),
    );
    await open(pull);
    expect(world.repo.statuses.map(({ state }) => state)).toEqual(['success', 'pending', 'success']);
  });
});

it('does not wait for a scan behind a job that waits for the gate', async () => {
  const pull = world.repo.addPull(SECURITY_FIX);
  world.repo.addWorkflowRun('Merge', pull.head.sha, { 'merge-gatekeeper': 'running' });
  await open(pull);
  expect(stateOf(pull)).toBe('failure');
});

it('replaces a green status by an error when it cannot judge', async () => {
  const pull = world.repo.addPull(CLAIMS_GREEN);
  world.repo.addStatus(pull.head.sha, 'proofgate/verdict', 'success');
  world.repo.files.main[CONFIG] = 'rigour: fast';
  expect([(await open(pull)).code, stateOf(pull)]).toEqual([1, 'error']);
});

it.each([
  [false, 'pull_request_target', 1, '`statuses: write`'],
  [true, 'pull_request_review', 0, "fork's token"],
])('with a read-only token (fork: %s) on %s, exits %i', async (fork, eventName, code, said) => {
  const event = world.repo.pullEvent('submitted', world.repo.addPull({ ...UNTESTED, fork }));
  const ended = await gate(eventName, event, { inputs: { token: TOKENS.readOnly } });
  expect(ended).toMatchObject({ code, stdout: expect.stringContaining(said) });
});

it('sweeps past a pull request that cannot be judged, and leaves alone one that has its status', async () => {
  const [judged, overdue, fresh, broken] = [UNTESTED, SECURITY_FIX, CLAIMS_GREEN, UNTESTED].map((each) =>
    world.repo.addPull(each),
  );
  world.repo.addStatus(judged.head.sha, 'proofgate/verdict', 'success');
  world.repo.addStatus(overdue.head.sha, 'proofgate/verdict', 'pending');
  overdue.issue.updated_at = '2026-01-01T00:00:00Z';
  world.github.fail(/pulls\/4\/files/, { status: 422, times: 9 });
  expect((await gate('schedule', world.repo.event({}))).code).toBe(1);
  expect([judged, overdue, fresh, broken].map(stateOf)).toEqual(['success', 'failure', 'success', 'error']);
});

it("weighs the reports that a fork's read-only job handed over", async () => {
  world.repo.files.main[CONFIG] = 'checks: { hand-over: [^build$] }';
  const pull = world.repo.addPull({ ...CLAIMS_GREEN, fork: true });
  const run = world.repo.addWorkflowRun('CI', pull.head.sha, { build: 'running' });
  const { stdout, code } = await runAction(world.github, 'pull_request', world.repo.pullEvent('opened', pull), {
    inputs: { 'hand-over': true, reports: 'junit.xml', token: TOKENS.readOnly },
    files: {
      'junit.xml':
        '<testsuite><testcase name="rows" file="test/export.test.ts" line="3"><failure/></testcase></testsuite>',
    },
  });
  expect([code, world.github.writes]).toEqual([0, []]);
  world.repo.setJob(run, 'build', 'success').annotations.push(...annotationsIn(stdout));
  await gate('workflow_run', world.repo.ciEvent('workflow_run', run));
  expect(world.repo.verdictsOn(pull.head.sha)).toMatchObject([
    { conclusion: 'failure', annotations: [{ path: 'test/export.test.ts', start_line: 3 }] },
  ]);
});

it('runs nothing from a pull request, even where one is checked out', async () => {
  const mark = join(tempFolder(), 'ran');
  const touch = `touch ${mark}`;
  const files = {
    [CONFIG]: `prove: { command: "${touch}" }\nrequirements: [{ id: x, core: true, command: "${touch}" }]`,
    'package.json': JSON.stringify({ scripts: { preinstall: touch, test: touch } }),
    'test/a.test.js': `require('node:child_process').execSync('${touch}');`,
    'build.sh': `#!/bin/sh\n$(${touch})\n. ./other.sh`,
    '.github/workflows/proofgate.yml': `on: push\njobs: { a: { steps: [{ run: "${touch}" }] } }`,
  };
  const pull = world.repo.addPull({
    title: `fix: $(${touch})`,
    body: `\`${touch}\` passes. $(${touch})`,
    fork: true,
    files: Object.entries(files).map(([path, text]) => ({
      filename: path,
      status: 'added',
      patch: `@@ -0,0 +1,${text.split('\n').length} @@\n${text.replace(/^/gm, '+')}`,
    })),
  });
  Object.assign(world.repo.files, { [pull.head.sha]: files, main: { [CONFIG]: files[CONFIG] } });
  // Any process that the Action starts is noted.
  const spy = `const { ChildProcess } = require('node:child_process');
    const { spawn } = ChildProcess.prototype;
    ChildProcess.prototype.spawn = function (options) { console.log('started', options.file); return spawn.call(this, options); };`;
  const env = { NODE_OPTIONS: `--require ${join(tempFolder({ 'spy.cjs': spy }), 'spy.cjs')}` };
  const { code, stdout } = await open(pull, { files, env });
  const started = [...stdout.matchAll(/^started (.*)/gm)].map(([, program]) => program);
  expect([code, existsSync(mark), stateOf(pull)]).toEqual([0, false, expect.any(String)]);
  expect([...new Set(started)]).toEqual([expect.stringMatching(/shellcheck$/)]);
});
