import { describe, expect, it } from 'vitest';
import { runAction } from '../support/action.js';
import { freshRepo, useApp } from '../support/app-fixture.js';
import { CLAIMS_GREEN, FIX, SOURCE_FILES } from '../support/samples.js';
import { useStandIn } from '../support/stand-in.js';

// Jobs that wait behind `needs:` have no check, so the gate looks for them in the workflow's file.

const world = useStandIn();
const path = '.github/workflows/other.yml';
const CALLED = {
  '.github/workflows/suite.yml': 'jobs: { compile: {}, e2e: { needs: compile } }',
  '.github/workflows/site.yml': 'jobs: { pages: {} }',
};
const expression = (text) => ['$', '{{ ', text, ' }}'].join('');
const OS = expression('matrix.os');
const SUITE = 'ci: { uses: ./.github/workflows/suite.yml }';
const REMOTE = 'ci: { uses: acme/shared/.github/workflows/ci.yml@v1 }';

async function stateWith(jobs, shown, { fields = CLAIMS_GREEN, config = '', tested = true } = {}) {
  const { repo, github } = world;
  Object.assign(repo.files.main, CALLED, { [path]: `jobs: { ${jobs} }`, '.github/proofgate.yml': config });
  const pull = repo.addPull(fields);
  if (tested) repo.addWorkflowRun('CI', pull.head.sha, { test: 'success' });
  repo.addWorkflowRun('Other', pull.head.sha, shown, { path });
  await runAction(github, 'pull_request_target', repo.pullEvent('edited', pull), { inputs: { status: true } });
  return repo.statusOn(pull.head.sha).state;
}

it.each([
  [`t: { name: "Test on ${OS}" }`, { 'Test on linux': 'success' }],
  [`t: { name: "${OS} tests (${OS})" }`, { 'linux tests (22)': 'success' }],
  [`t: { name: "Test on ${OS}" }`, { [`Test on ${OS}`]: 'skipped' }],
  [`test: { name: "${OS}" }`, { linux: 'success' }],
  ['test: {}, publish: { strategy: { matrix: {} } }', { test: 'success' }],
  ['e2e: {}', { 'e2e (linux, 22)': 'success' }],
  [SUITE, { 'ci / compile': 'success', 'ci / e2e': 'success' }],
  [SUITE, { 'ci (linux) / compile': 'success', 'ci (linux) / e2e': 'success' }],
  [SUITE, { ci: 'skipped' }],
  [REMOTE, { 'ci / e2e': 'success' }],
  [REMOTE, { ci: 'skipped' }],
  ['site: { needs: deploy, uses: ./.github/workflows/site.yml }', {}],
])('does not wait for a deploy beside %s, which shows as %j', async (job, shown) => {
  expect(await stateWith(`${job}, deploy: {}`, { ...shown, deploy: 'running' })).toBe('success');
});

it.each([
  [`build: {}, t: { name: "Test on ${OS}" }`, { build: 'running' }],
  [`build: {}, test: { name: "${expression('matrix.suite')}" }`, { build: 'running' }],
  [`a: { name: Test setup }, b: { name: "Test ${OS}" }`, { 'Test setup': 'running' }],
  ['test: {}, build: {}, more: { strategy: { matrix: {} } }', { test: 'success', build: 'running' }],
  ['[', { test: 'success', build: 'running' }],
  [SUITE, { 'ci / compile': 'running' }],
  [SUITE, { 'ci (linux) / compile': 'running' }],
  [REMOTE, { 'ci / compile': 'running' }],
  [`build: {}, ${REMOTE}`, { build: 'running' }],
])('waits for the tests of %s, which shows as %j', async (jobs, shown) => {
  expect(await stateWith(jobs, shown)).toBe('pending');
});

const NO_CLAIM = { ...CLAIMS_GREEN, body: FIX.body };
const HANDS_OVER = 'checks: { hand-over: [^verify$] }';
const NEEDS_REPORT = `${HANDS_OVER}\nrequirements: [{ id: measured, core: true, report: { kind: coverage } }]`;
const NEEDS_CHECK = 'requirements: [{ id: checked, core: true, checks: [^verify$], passages: [lost] }]';

it.each([
  ['pending', 'that the config names as the tests', { config: 'checks: { tests: [^verify$] }' }],
  ['pending', 'whose failure a core requirement would count', { config: NEEDS_CHECK, fields: NO_CLAIM }],
  ['pending', 'that hands over evidence', { config: HANDS_OVER, fields: NO_CLAIM }],
  ['pending', 'that hands over a missing report', { config: NEEDS_REPORT, fields: NO_CLAIM }],
  ['failure', 'that cannot lift the rejection', { config: HANDS_OVER, fields: { ...FIX, files: SOURCE_FILES } }],
  ['success', 'that nothing rests on', { config: 'checks: { tests: [^verify$] }', fields: NO_CLAIM }],
])('is %s before a late job %s', async (state, _, options) => {
  const jobs = 'build: {}, verify: { needs: build }';
  expect(await stateWith(jobs, { build: 'running' }, { ...options, tested: false })).toBe(state);
});

describe('the App', () => {
  const shared = useApp();

  it('waits through a build and its tests, and not for the deploy that follows', async () => {
    const { app, github } = shared;
    const jobs = `build: {}, t: { name: "Test on ${OS}", needs: build }, deploy: { needs: t }`;
    const repo = freshRepo(github, { [path]: `jobs: { ${jobs} }` });
    const pull = repo.addPull(CLAIMS_GREEN);
    const run = repo.addWorkflowRun('Other', pull.head.sha, { build: 'running' }, { path });
    async function shownAfter(name, payload) {
      await app.send(name, payload);
      await app.idle();
      const { conclusion, output } = repo.verdictsOn(pull.head.sha).at(-1);
      return conclusion ?? output.title;
    }
    function moveOn(ended, name) {
      const details_url = `${repo.webUrl}/actions/runs/${run.id}/job/1`;
      repo.addCheckRun({ name, head_sha: pull.head.sha, details_url, status: 'in_progress' });
      return shownAfter('check_run', repo.ciEvent('check_run', repo.setJob(run, ended, 'success')));
    }
    expect(await shownAfter('pull_request', repo.pullEvent('opened', pull))).toBe('Waiting for build');
    expect(await moveOn('build', 'Test on linux')).toBe('Waiting for Test on linux');
    expect(await moveOn('Test on linux', 'deploy')).toBe('success');
  });
});
