import { expect, it } from 'vitest';
import { issueGate } from '../support/issue-gate.js';
import { STRONG_ISSUE, WEAK_ISSUE } from '../support/samples.js';
import { useStandIn } from '../support/stand-in.js';

const world = useStandIn();
const ownComments = () => world.repo.comments.filter(({ user }) => user.login === 'github-actions[bot]');

async function opened(issue, config) {
  world.repo.addIssue(issue);
  const gate = issueGate(world, config);
  await gate.fire('opened', 1);
  return gate;
}

it('edits its comment and swaps its label after an edit, then writes nothing more', async () => {
  const gate = await opened(WEAK_ISSUE);
  const asked = ownComments()[0].body;
  expect(world.repo.labelsOn(1)).toContain('quality:needs-info');
  await gate.fire('edited', 1, { body: STRONG_ISSUE.body, title: STRONG_ISSUE.title });
  expect(ownComments()).toHaveLength(1);
  expect(ownComments()[0].body).not.toBe(asked);
  expect(world.repo.labelsOn(1).filter((name) => name.startsWith('quality'))).toEqual(['quality:ready']);
  const writes = world.github.writes.length;
  await gate.fire('edited', 1);
  await gate.say(1, 'reporter', '/score');
  expect(world.github.writes).toHaveLength(writes);
});

it.each(['stranger', 'other[bot]'])('leaves a comment by %s that imitates its marker alone', async (login) => {
  world.repo.addIssue(WEAK_ISSUE);
  const forged = world.repo.addComment(1, login, '<!-- proofgate:issue e30= -->\n10/10');
  await issueGate(world).fire('opened', 1);
  expect(forged.body).toContain('10/10');
  expect(ownComments()).toHaveLength(1);
});

it("counts the author's reply as part of the issue, and nobody else's", async () => {
  const gate = await opened(WEAK_ISSUE);
  await gate.say(1, 'stranger', STRONG_ISSUE.body);
  expect(world.repo.labelsOn(1)).toContain('quality:needs-info');
  await gate.say(1, 'reporter', STRONG_ISSUE.body);
  expect(world.repo.labelsOn(1)).toContain('quality:ready');
});

it('wakes nobody when a backlog is relabelled', async () => {
  world.repo.addIssue(WEAK_ISSUE);
  await issueGate(world).relabel('labeled', 1, 'bug');
  expect(world.github.writes).toEqual([]);
});

it('follows a label that a person changes, and keeps it', async () => {
  const gate = await opened({ ...WEAK_ISSUE, labels: ['bug'] });
  expect(world.repo.labelsOn(1)).toContain('archetype:reliability-fixer');
  await gate.relabel('labeled', 1, 'archetype:perf-optimizer');
  expect(world.repo.labelsOn(1)).toEqual(['bug', 'quality:needs-info', 'archetype:perf-optimizer']);
});

it.each(['', 'issues: { comment: false }'])(
  'does not take its own archetype label for a declaration (%j)',
  async (config) => {
    const gate = await opened({ ...WEAK_ISSUE, labels: ['bug'] }, config);
    world.repo.issues.get(1).labels[0].name = 'performance';
    await gate.fire('edited', 1);
    expect(world.repo.labelsOn(1).filter((name) => name.startsWith('archetype'))).toEqual(['archetype:perf-optimizer']);
  },
);

it('does not put back an archetype label that a person took off', async () => {
  const gate = await opened({ ...WEAK_ISSUE, labels: ['bug'] });
  await gate.relabel('unlabeled', 1, 'archetype:reliability-fixer');
  await gate.fire('edited', 1);
  expect(world.repo.labelsOn(1)).toEqual(['bug', 'quality:needs-info']);
});

it('keeps a label that a person adds during a run', async () => {
  world.github.chaos = ({ method, path }) => {
    if (method === 'POST' && path.endsWith('/comments')) world.repo.issues.get(1).labels.push({ name: 'triaged' });
  };
  await opened(WEAK_ISSUE);
  expect(world.repo.labelsOn(1)).toEqual(expect.arrayContaining(['triaged', 'quality:needs-info']));
});

it('posts once when the answer to its comment is lost', async () => {
  world.github.fail(/POST .*comments/, { status: 502, afterWrite: true });
  await opened(WEAK_ISSUE);
  expect(ownComments()).toHaveLength(1);
});

it.each([
  [
    'a question',
    { title: 'How do I export only one sheet?', body: 'Is there a flag for that? I could not find it in the docs.' },
    '',
  ],
  ['a skipped author', WEAK_ISSUE, 'issues: { skip-authors: [Reporter] }'],
  ['a skipped label', { ...WEAK_ISSUE, labels: ['Epic'] }, 'issues: { skip-labels: [epic] }'],
])('leaves %s alone until someone asks', async (_, issue, config) => {
  const gate = await opened(issue, config);
  await gate.say(1, 'maintainer', '> /score\n\n```\n/score\n```');
  expect(world.github.writes).toEqual([]);
  await gate.say(1, 'maintainer', '/SCORE\r\n');
  expect(ownComments()).toHaveLength(1);
});

it.each([{ state: 'closed' }, { locked: true }, { pull_request: {} }])(
  'leaves an issue that is %j alone',
  async (fields) => {
    await opened({ ...WEAK_ISSUE, ...fields });
    expect(world.github.writes).toEqual([]);
  },
);

it.each(['edited', 'deleted'])('does not run the command of a comment that is %s', async (action) => {
  world.repo.addIssue(WEAK_ISSUE);
  await issueGate(world).send(
    'issue_comment',
    world.repo.issueEvent(action, 1, { comment: world.repo.addComment(1, 'maintainer', '/score') }),
  );
  expect(world.github.requests).toEqual([]);
});

it('ignores its own comments, whatever command they hold', async () => {
  world.repo.addIssue(WEAK_ISSUE);
  await issueGate(world).say(1, 'github-actions[bot]', '/score');
  expect(world.github.requests).toEqual([]);
});

it('never quotes a secret that was pasted into the issue', async () => {
  const token = `ghp_${'a1B2'.repeat(9)}`;
  await opened(
    {
      title: 'Login fails',
      body: `The login fails and prints ${token} instead.\n\n\`\`\`\nbad token ${token}\n\`\`\``,
    },
    'issues: { quiet: false }',
  );
  expect(ownComments()[0].body).toContain('[REDACTED]');
  expect(ownComments()[0].body).not.toContain(token.slice(0, 12));
});

it('never asks for an exploit in public', async () => {
  await opened({ title: 'Token leak', body: 'It is bad.', labels: ['security'] });
  const [open] = ownComments()[0].body.split('<details>');
  expect(open).toContain('Report it in private');
  expect(open).not.toContain('steps');
});

it('does not ask for a version that the title gives', async () => {
  await opened({ title: 'Login fails with v2.3.1', body: '', labels: ['bug'] });
  expect(ownComments()[0].body).not.toContain('Which version');
});

it('renames its labels, or sets none', async () => {
  await opened(WEAK_ISSUE, 'issues: { label-names: { needs-info: waiting } }');
  expect(world.repo.labelsOn(1)).toContain('waiting');
  world.repo.addIssue(WEAK_ISSUE);
  await issueGate(world, 'issues: { labels: false }').fire('opened', 2);
  expect(world.repo.labelsOn(2)).toEqual([]);
});

it('opens a marker of format 1', async () => {
  world.repo.addIssue({ ...STRONG_ISSUE, labels: ['bug', 'archetype:perf-optimizer'] });
  const state =
    '{"v":1,"scores":[2],"needsInfo":true,"labels":["archetype:perf-optimizer"],"declined":[],"wasBlocked":false}';
  const comment = world.repo.addComment(1, 'github-actions[bot]', `<!-- proofgate:issue ${btoa(state)} -->\nold`);
  await issueGate(world).fire('edited', 1);
  expect(JSON.parse(atob(comment.body.split(' ')[2])).scores).toEqual([2, expect.any(Number)]);
  expect(world.repo.labelsOn(1)).not.toContain('archetype:perf-optimizer');
});
