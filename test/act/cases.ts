import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { convertWorkflowTemplate, NoOperationTraceWriter, parseWorkflow } from '@actions/workflow-parser';
import { fixWithTest, REAL } from '../support/fixes.js';
import { GitHub, TOKENS } from '../support/github/server.js';
import { CLAIMS_GREEN, FIX, SOURCE_FILES, WEAK_ISSUE } from '../support/samples.js';
import { shallowCheckout } from '../support/test-merge.js';
import { initFiles } from '../support/workflow-player.js';
import { act, HOSTED } from './act.js';

// test/slow/act.test.ts starts this in a network namespace.

const github = await GitHub.start();
const WRITTEN = await initFiles('--prove');
const [GATE, REVIEW, PROVE] = ['', '-review', '-prove'].map((end) => WRITTEN[`.github/workflows/proofgate${end}.yml`]);
const released = (name) => readFileSync(`test/fixtures/workflows/released-${name}.yml`, 'utf8');
const UNTESTED = { ...FIX, files: SOURCE_FILES, fork: true };
const PROJECT = {
  'package.json': '{"name":"app"}',
  'package-lock.json': '{"name":"app","lockfileVersion":3,"packages":{"":{"name":"app"}}}',
};

/** A pull request in a repository of its own, whose base has moved on since it branched. */
function openPull(fields) {
  const repo = github.repo(`acme/app-${github.nextId()}`);
  Object.assign(repo, { permissions: { maintainer: 'write' }, files: { main: WRITTEN } });
  const origin = fixWithTest(REAL, PROJECT);
  const { head, base, env } = shallowCheckout(origin);
  origin.git(
    'clone',
    '--bare',
    '--config',
    'uploadpack.allowReachableSHA1InWant=true',
    '.',
    join(HOSTED, repo.fullName),
  );
  const pull = repo.addPull({ ...fields, sha: head });
  pull.base.sha = base;
  const opened = repo.pullEvent('opened', pull);
  return { repo, pull, head, base, merge: env.GITHUB_SHA, opened, state: () => repo.statusOn(head)?.state };
}

async function passes(...given) {
  const { code, log, ran } = await act(...given);
  assert.equal(code, 0, log);
  return { log, ran };
}

const gate = (it, eventName, payload) => passes(it, GATE, 'proofgate', eventName, payload);

const CASES = {
  // Its parser imports JSON in a way that only tsx accepts.
  async "GitHub's own parser reads the workflows"() {
    for (const content of [GATE, REVIEW, PROVE]) {
      const { context, value } = parseWorkflow({ name: 'workflow.yml', content }, new NoOperationTraceWriter());
      const { errors = [] } = await convertWorkflowTemplate(context, value);
      assert.deepEqual([...context.errors.getErrors(), ...errors], []);
    }
  },
  async 'a fork is rejected, and a waiver in a review lifts that'() {
    const it = openPull(UNTESTED);
    await gate(it, 'pull_request_target', it.opened);
    assert.deepEqual(
      [it.state(), it.repo.labelsOn(1), it.repo.comments.length],
      ['failure', ['proofgate: needs work'], 1],
    );
    const review = {
      id: 1,
      state: 'approved',
      user: { login: 'maintainer' },
      body: '/waive regression-test no hardware',
    };
    it.pull.reviews.push({ ...review, state: 'APPROVED' });
    const event = it.repo.pullEvent('submitted', it.pull, { review });
    assert.doesNotMatch(
      (await passes(it, REVIEW, 'proofgate-review', 'pull_request_review', event)).log,
      /Job succeeded/,
    );
    const relay = it.repo.addWorkflowRun(
      'Proofgate review',
      it.head,
      { 'proofgate-review': 'skipped' },
      { event: 'pull_request_review', display_title: 'Proofgate: a review to judge' },
    );
    relay.conclusion = 'skipped';
    await gate(it, 'workflow_run', it.repo.ciEvent('workflow_run', relay));
    assert.equal(it.state(), 'success');
  },
  async "a fork's proof is made with a read-only token, and joins the verdict"() {
    const it = openPull({ ...CLAIMS_GREEN, fork: true });
    const { log } = await passes(it, PROVE, 'proofgate-prove', 'pull_request', it.opened, TOKENS.readOnly);
    const run = it.repo.addWorkflowRun('Proofgate proof', it.head, { 'proofgate-prove': 'success' });
    it.repo
      .jobsOf(run)[0]
      .annotations.push(...log.match(/proofgate:evidence \S+ \S+/g).map((message) => ({ message })));
    await gate(it, 'workflow_run', it.repo.ciEvent('workflow_run', run));
    assert.deepEqual([it.state(), it.repo.labelsOn(1)], ['success', ['proofgate: proven']]);
  },
  async 'the sweep reaches a pull request'() {
    const it = openPull(UNTESTED);
    await gate(it, 'schedule', it.repo.event({ schedule: '7,22,37,52 * * * *' }));
    assert.equal(it.state(), 'failure');
  },
  async "the gate's own run is skipped"() {
    const it = openPull(UNTESTED);
    const own = it.repo.addWorkflowRun('Proofgate', it.head, { proofgate: 'success' });
    assert.equal((await gate(it, 'workflow_run', it.repo.ciEvent('workflow_run', own))).ran, false);
  },
  async 'a vague issue gets a comment'() {
    const it = openPull(UNTESTED);
    const { number } = it.repo.addIssue(WEAK_ISSUE);
    await gate(it, 'issues', it.repo.issueEvent('opened', number));
    assert.equal(it.repo.commentsOn(number).length, 1);
  },
  async 'the released workflow fails its job on a rejection'() {
    const it = openPull({ ...UNTESTED, fork: false });
    const { code, log } = await act(it, released('init'), 'proofgate', 'pull_request', it.opened);
    assert.deepEqual(
      [code, it.repo.verdictsOn(it.head).at(-1)?.conclusion, it.state()],
      [1, 'failure', undefined],
      log,
    );
  },
  async 'the released workflow with `prove` proves'() {
    const it = openPull(CLAIMS_GREEN);
    it.repo.files.main = {};
    await passes(it, released('prove'), 'proofgate', 'pull_request', it.opened);
    assert.match(it.repo.verdictsOn(it.head).at(-1).output.summary, /Proven/);
  },
};

for (const [name, check] of Object.entries(CASES)) {
  await check();
  console.log(`ok ${name}`);
}
await github.stop();
