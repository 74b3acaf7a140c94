import { describe, expect, it } from 'vitest';
import { runAction } from '../support/action.js';
import { freshRepo, requestsTo, useApp } from '../support/app-fixture.js';
import { TOKENS } from '../support/github/server.js';
import { user } from '../support/github/state.js';
import { runCli } from '../support/processes.js';
import { OTHER_FIX, REFUND_FIX, SAME_FIX, unrelated } from '../support/rivals.js';

const shared = useApp();

const RULES = {
  '.github/proofgate.yml': `requirements:
  - template
  - { id: accepted, for: outsiders, core: true, issue: { labels: [accepted], assigned: true } }
  - { id: sign-off, core: true, commits: signed-off }
`,
  '.github/pull_request_template.md': '## Why\n',
};
const SIGNED_OFF = { message: 'Fix it\n\nSigned-off-by: A Contributor <a@example.com>' };

async function send(name, payload) {
  expect((await shared.app.send(name, payload)).status).toBe(200);
  await shared.app.idle();
}

const open = (repo, pull) => send('pull_request', repo.pullEvent('opened', pull));
const byApp = (repo, pull) => repo.verdictsOn(pull.head.sha).findLast((run) => run.app.slug === 'proofgate');
const act = (repo, pull, inputs = { 'dry-run': true }) =>
  runAction(shared.github, 'pull_request', repo.pullEvent('opened', pull), { inputs });
const cli = (...args) =>
  runCli(args, { env: { GITHUB_API_URL: shared.github.url, GITHUB_TOKEN: TOKENS.user('maintainer') } });
const said = ({ findings }) =>
  findings.filter(({ severity }) => severity !== 'INFO').map(({ description }) => description);

async function spent(repo, work) {
  const from = shared.github.requests.length;
  await work();
  return requestsTo(repo, shared.github.requests.slice(from));
}

/** A pull request that keeps every rule but for its issue, which nobody has accepted yet. */
function waiting() {
  const repo = freshRepo(shared.github, RULES);
  const issue = repo.addIssue({ title: 'The total is wrong' });
  const pull = repo.addPull({ ...REFUND_FIX, body: '## Why\nA refund was counted as a sale. Fixes #1' });
  pull.commitFields = { [pull.head.sha]: SIGNED_OFF };
  const accept = () => Object.assign(issue, { labels: [{ name: 'Accepted' }], assignees: [user('contributor')] });
  return { repo, pull, accept };
}

it('the Action, the App, `pr` and `audit --pulls` agree', async () => {
  const repo = freshRepo(shared.github, RULES);
  repo.addPull({ ...REFUND_FIX, author: 'first' });
  const pull = repo.addPull({ ...SAME_FIX, body: 'It skips refunds. Fixes #1' });
  const [action, pr, audit] = await Promise.all([
    act(repo, pull),
    cli('pr', `${repo.fullName}#2`, '--json'),
    cli('audit', repo.fullName, '--pulls', '--json'),
    open(repo, pull),
  ]);
  expect(said(action.result)).toEqual([
    'Template: Of the template\'s sections, "Why" is gone.',
    'Accepted: #1 is a pull request, not an issue. This is asked of authors without write access.',
    expect.stringMatching(/^Sign off: `\w{7}` \("A commit"\) has no `Signed-off-by/),
    '#1 was opened earlier and may be the same work: it changes the same lines of `src/total.ts`.',
  ]);
  const rows = audit.stdout
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  expect([said(JSON.parse(pr.stdout)), said(rows[1])]).toEqual([said(action.result), said(action.result)]);
  expect(rows.map(({ rivals }) => rivals?.map(({ number }) => number))).toEqual([undefined, [1]]);
  for (const part of ['is gone', 'is a pull request', 'Signed-off-by', 'may be the same work'])
    expect(byApp(repo, pull).output.summary).toContain(part);
});

it('asks GitHub nothing for a rule that is not configured', async () => {
  const repo = freshRepo(shared.github, { '.github/proofgate.yml': 'research: { rivals: false }' });
  repo.addPull({ ...REFUND_FIX, author: 'first' });
  const pull = repo.addPull({ ...SAME_FIX, body: 'It skips refunds. See #1' });
  const requests = await spent(repo, () => act(repo, pull));
  expect(requests.filter((line) => /permission|pulls\/\d\/commits|(?:pulls|issues)\/1\b/.test(line))).toEqual([]);
});

it('leaves a rule unchecked, and unmet, where GitHub refuses its facts', async () => {
  const { repo, pull } = waiting();
  shared.github.fail(new RegExp(`${repo.fullName}/(collaborators|issues/1$|pulls/2/commits)`), {
    status: 403,
    times: 3,
  });
  const { result } = await act(repo, pull);
  expect(result.verdict).toBe('REJECTED');
  expect(said(result)).toEqual([
    expect.stringMatching(/^Accepted: Unchecked/),
    expect.stringMatching(/^Sign off: Unchecked/),
  ]);
});

describe('when the issue is accepted and assigned', () => {
  it('the App judges its pull request again', async () => {
    const { repo, pull, accept } = waiting();
    await open(repo, pull);
    expect(byApp(repo, pull).conclusion).toBe('failure');
    accept();
    await send('issues', repo.issueEvent('assigned', 1));
    expect(byApp(repo, pull).conclusion).toBe('success');
  });

  it('so does the Action', async () => {
    const { repo, pull, accept } = waiting();
    const inputs = { status: true };
    await act(repo, pull, inputs);
    accept();
    const event = repo.issueEvent('labeled', 1, { label: { name: 'Accepted' } });
    expect((await runAction(shared.github, 'issues', event, { inputs })).code).toBe(0);
    expect(repo.statuses.map(({ state }) => state)).toEqual(['failure', 'success']);
  });
});

describe('an issue changes after a verdict that had CI reports', () => {
  const CONFIG = `requirements:
  - { id: accepted, core: true, issue: { labels: [accepted] } }
  - { id: tested, core: true, report: { kind: tests } }
severity: { tested: critical }`;
  const files = { 'junit.xml': '<testsuite><testcase name="a"/></testsuite>' };

  it.each([
    [true, ['accepted'], ['accepted'], 'success', 1],
    [true, ['accepted'], [], 'failure', 1],
    [true, [], ['accepted'], 'failure', 2],
    [false, ['accepted'], [], 'success', 2],
    [false, [], ['accepted'], 'failure', 2],
  ])('status: %s, from %j to %j: the check is a %s, the job at attempt %i', async (status, from, to, ends, attempt) => {
    const repo = freshRepo(shared.github, { '.github/proofgate.yml': CONFIG });
    const issue = repo.addIssue({ title: 'The total is wrong', labels: from });
    const pull = repo.addPull({ ...REFUND_FIX, body: 'A refund was counted as a sale. Fixes #1' });
    const inputs = { status, reports: 'junit.xml' };
    const { code } = await runAction(shared.github, 'pull_request', repo.pullEvent('opened', pull), { inputs, files });
    const job = repo.addWorkflowRun('Proofgate', pull.head.sha, { gate: code === 0 ? 'success' : 'failure' });
    issue.labels = to.map((name) => ({ name }));
    const event = repo.issueEvent(to[0] ? 'labeled' : 'unlabeled', 1, { label: { name: 'accepted' } });
    expect((await runAction(shared.github, 'issues', event, { inputs })).code).toBe(0);
    const verdict = repo.verdictsOn(pull.head.sha).findLast(({ app }) => app.slug !== 'proofgate');
    expect([verdict.conclusion, job.run_attempt]).toEqual([ends, attempt]);
  });
});

describe('rivals', () => {
  function queueOf(count) {
    const repo = freshRepo(shared.github);
    const first = repo.addPull({ ...REFUND_FIX, author: 'first', body: 'Fixes #9000' });
    for (let number = 2; number <= count; number++) repo.addPull({ ...unrelated(number), author: `other-${number}` });
    return { repo, first };
  }

  it('cost the Action at most eight requests, and none is what it is stacked on', async () => {
    const { repo, first } = queueOf(20);
    for (let more = 0; more < 10; more++) repo.addPull({ ...unrelated(more), title: 'Refund total', author: 'other' });
    const pull = repo.addPull({ ...REFUND_FIX, body: 'Fixes #9000' });
    pull.commits.unshift(first.head.sha);
    let result;
    const requests = await spent(repo, async () => {
      ({ result } = await act(repo, pull));
    });
    const others = requests.filter((line) => /pulls\/(?!31\/)\d+\/files|31\/commits/.test(line));
    expect(others).toContain('GET /pulls/1/files');
    expect(others).toHaveLength(7);
    expect(result.rivals).toBeUndefined();
  });

  it('cost the App no more in a long queue, where it finds one beyond the first page', async () => {
    const costs = [];
    for (const count of [5, 130]) {
      const { repo } = queueOf(count);
      await open(repo, repo.addPull(unrelated(999)));
      const pull = repo.addPull({ ...OTHER_FIX, body: 'Closes #9000' });
      costs.push((await spent(repo, () => open(repo, pull))).length);
      expect(byApp(repo, pull).output.summary).toContain('also closes');
    }
    expect(costs[1]).toBe(costs[0]);
  });

  it('come and go in the App as the earlier one is pushed to and closed', async () => {
    const repo = freshRepo(shared.github);
    const first = repo.addPull({ ...OTHER_FIX, author: 'first' });
    const second = repo.addPull(SAME_FIX);
    const isTold = (pull) => /CRITICAL|WARNING.*may be the same work/.test(byApp(repo, pull).output.summary);
    await open(repo, first);
    await open(repo, second);
    expect(isTold(second)).toBe(false);
    await send('pull_request', repo.pullEvent('synchronize', first, { before: repo.push(first, REFUND_FIX.files) }));
    expect([isTold(first), isTold(second), byApp(repo, second).conclusion]).toEqual([false, true, 'success']);
    first.issue.state = 'closed';
    await send('pull_request', repo.pullEvent('closed', first));
    expect(isTold(second)).toBe(false);
  });
});
