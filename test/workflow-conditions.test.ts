import { readdirSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { parse } from 'yaml';
import { contextOf, fill, holds, isTriggered, TIP } from './support/expressions.js';

// GitHub's own evaluator, on the workflows that `init` writes.

const WORKFLOWS = readdirSync('templates')
  .filter((name) => name.endsWith('workflow.yml'))
  .map((name) => parse(readFileSync(`templates/${name}`, 'utf8')));
const GATE = WORKFLOWS.find(({ jobs }) => jobs.proofgate);
const [OFTEN, SELDOM] = GATE.on.schedule.map(({ cron }) => cron);
const HEAD = 'a'.repeat(40);

const repository = { full_name: 'acme/app', default_branch: 'main', private: false };
const pull = (action, from = 'acme/app') => ({
  action,
  pull_request: { head: { sha: HEAD, repo: { full_name: from } } },
});
const review = (state, body, from) => ({ ...pull('submitted', from), review: { state, body } });
const labelled = (label, event) => ({
  ...event,
  pull_request: { ...event.pull_request, labels: [{ name: 'bug' }, { name: `proofgate: ${label}` }] },
});
const comment = (action, body, more) => ({ action, issue: { pull_request: {} }, comment: { body }, ...more });
const ended = (fields) => ({
  action: 'completed',
  workflow_run: {
    name: 'CI/CD',
    event: 'pull_request',
    head_sha: HEAD,
    head_branch: 'main',
    conclusion: 'success',
    ...fields,
  },
});

it.each([
  ['pull_request_target', pull('edited', 'fork/app'), ['proofgate']],
  ['pull_request', pull('synchronize'), ['proofgate-prove']],
  ['pull_request', pull('edited'), []],
  ['merge_group', { merge_group: { head_sha: HEAD } }, ['proofgate-prove', 'proofgate']],
  ['pull_request_review', review('approved', null), ['proofgate']],
  ['pull_request_review', review('approved', null, 'fork/app'), []],
  ['pull_request_review', review('commented', 'Why?'), []],
  ['pull_request_review', review('commented', 'Why?', 'fork/app'), []],
  ['pull_request_review', review('commented', '/waive size x'), ['proofgate']],
  ['pull_request_review', labelled('proven', review('approved', null)), []],
  ['pull_request_review', labelled('ready for review', review('approved', null)), []],
  ['pull_request_review', labelled('needs work', review('changes_requested', 'No.')), []],
  ['pull_request_review', labelled('needs work', review('approved', null)), ['proofgate']],
  ['pull_request_review', labelled('proven', review('changes_requested', 'No.')), ['proofgate']],
  ['pull_request_review', labelled('proven', { ...review('approved', null), action: 'dismissed' }), ['proofgate']],
  ['pull_request_review', labelled('needs work', review('changes_requested', '/waive size x')), ['proofgate']],
  ['pull_request_target', labelled('proven', pull('edited')), ['proofgate']],
  ['pull_request_review_comment', { ...pull('created'), comment: { body: 'Why?' } }, []],
  ['pull_request_review_comment', { ...pull('created'), comment: { body: '/Report-issue flaky' } }, ['proofgate']],
  ['issue_comment', comment('created', 'Thanks!'), []],
  ['issue_comment', comment('deleted', '/waive size x'), ['proofgate']],
  ['issue_comment', comment('edited', 'Thanks!', { changes: { body: { from: '/waive size x' } } }), ['proofgate']],
  ['issue_comment', comment('created', 'It is 2.4.1', { issue: {} }), ['proofgate']],
  ['issue_comment', comment('edited', 'It is 2.4.1', { issue: {} }), []],
  ['issues', { action: 'opened', issue: {} }, ['proofgate']],
  ['workflow_run', ended(), ['proofgate']],
  ['workflow_run', ended({ conclusion: 'cancelled' }), ['proofgate']],
  ['workflow_run', ended({ conclusion: 'skipped' }), []],
  ['workflow_run', ended({ name: 'Proofgate' }), []],
  ['workflow_run', ended({ event: 'push' }), []],
  ['workflow_run', ended({ event: 'schedule', head_sha: TIP }), []],
  ['check_suite', { action: 'completed', check_suite: { head_sha: HEAD } }, ['proofgate']],
  ['status', { sha: HEAD, state: 'failure', context: 'ci/test' }, ['proofgate']],
  ['status', { sha: HEAD, state: 'pending', context: 'ci/test' }, []],
  ['status', { sha: HEAD, state: 'success', context: 'proofgate/verdict' }, []],
  ['schedule', { schedule: OFTEN }, ['proofgate']],
  ['schedule', { schedule: OFTEN, repository: { ...repository, private: true } }, []],
  ['schedule', { schedule: SELDOM, repository: { ...repository, private: true } }, ['proofgate']],
])('%s %j runs %j', (eventName, fields, expected) => {
  const event = { repository, ...fields };
  const running = WORKFLOWS.filter((workflow) => isTriggered(workflow, eventName, event)).flatMap((workflow) =>
    Object.keys(workflow.jobs).filter((id) => holds(workflow.jobs[id].if, contextOf(workflow, eventName, event))),
  );
  expect(running).toEqual(expected);
});

it.each([
  [review('approved', null, 'fork/app'), true],
  [review('changes_requested', 'No.', 'fork/app'), true],
  [review('commented', '/waive size x', 'fork/app'), true],
  [{ ...review('commented', 'Why?', 'fork/app'), changes: { body: { from: '/waive size x' } } }, true],
  [review('commented', 'Why?', 'fork/app'), false],
  [review('approved', null), false],
  [labelled('proven', review('approved', null, 'fork/app')), false],
  [labelled('needs work', review('changes_requested', 'No.', 'fork/app')), false],
  [labelled('needs work', review('approved', null, 'fork/app')), true],
  [labelled('proven', { ...review('approved', null, 'fork/app'), action: 'dismissed' }), true],
])('relays the review %j to the gate, by a run that is skipped: %s', (fields, isRelayed) => {
  const relay = WORKFLOWS.find(({ jobs }) => jobs['proofgate-review']);
  const display_title = fill(relay['run-name'], contextOf(relay, 'pull_request_review', { repository, ...fields }));
  const run = ended({ name: relay.name, display_title, event: 'pull_request_review', conclusion: 'skipped' });
  expect(holds(GATE.jobs.proofgate.if, contextOf(GATE, 'workflow_run', { repository, ...run }))).toBe(isRelayed);
});

it("lets CI's runs on a commit replace each other, but never one for an edit or a review", () => {
  const groupOf = (eventName, fields) =>
    fill(GATE.jobs.proofgate.concurrency, contextOf(GATE, eventName, { repository, ...fields }));
  const ofCi = groupOf('workflow_run', ended());
  expect(groupOf('workflow_run', ended({ name: 'Lint' }))).toBe(ofCi);
  expect(groupOf('workflow_run', ended({ event: 'pull_request_review' }))).not.toBe(ofCi);
  expect(groupOf('pull_request_target', pull('edited'))).not.toBe(ofCi);
});

it('gives the jobs that can write no step but the gate, and the one that runs code nothing to write with', () => {
  expect(Object.values(GATE.jobs).flatMap(({ steps }) => steps)).toEqual([
    { uses: 'OWNER/proofgate@v1', with: { status: true } },
  ]);
  expect(GATE.permissions.actions).toBe('read');
  const others = WORKFLOWS.filter((workflow) => workflow !== GATE);
  expect(others.flatMap(({ permissions }) => Object.values(permissions))).toEqual(['read', 'read']);
});
