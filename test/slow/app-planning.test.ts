import { expect, it } from 'vitest';
import { freshRepo, useApp } from '../support/app-fixture.js';
import { STRONG_ISSUE, WEAK_ISSUE } from '../support/samples.js';

const shared = useApp();
const CONFIG = `planning:
  dependencies: true
  completion: true
  flows:
    default:
      stages: [backlog, ready, done]
      gates:
        ready: { score: 6, no-blockers: true }
        done: { approval: true }`;

const plannedRepo = () => freshRepo(shared.github, { '.github/proofgate.yml': CONFIG });

async function send(name, payload) {
  await shared.app.send(name, payload);
  await shared.app.idle();
}

async function close(repo, number) {
  Object.assign(repo.issues.get(number), { state: 'closed', state_reason: 'completed' });
  await send('issues', repo.issueEvent('closed', number));
}

it('walks one issue through its flow', async () => {
  const { app } = shared;
  const repo = Object.assign(plannedRepo(), { permissions: { maintainer: 'write', owner: 'admin' } });
  const fire = async (action, number, changes = {}) => {
    Object.assign(repo.issues.get(number), changes);
    await app.send('issues', repo.issueEvent(action, number));
    await app.idle();
  };
  const say = async (login, body) => {
    await app.send('issue_comment', repo.issueEvent('created', 2, { comment: repo.addComment(2, login, body) }));
    await app.idle();
    return repo.commentsOn(2).at(-1).body;
  };
  const CLOSED = { state: 'closed', state_reason: 'completed' };

  repo.addIssue({ title: 'Stream the exporter' });
  repo.addIssue({ ...WEAK_ISSUE, body: `${WEAK_ISSUE.body}\n\nDepends on #1`, author: 'owner' });
  await fire('opened', 2);
  expect(repo.labelsOn(2)).toEqual(expect.arrayContaining(['blocked', 'status:backlog']));
  expect(await say('owner', '/advance')).toMatch(
    /needs a score of 6 or more \(it has \d\)[\s\S]*needs no open blockers \(it waits for #1\)/,
  );

  await fire('edited', 2, { title: STRONG_ISSUE.title, body: `${STRONG_ISSUE.body}\nDepends on #1` });
  await fire('closed', 1, CLOSED);
  await fire('closed', 1, CLOSED);
  expect(repo.commentsOn(2).filter(({ body }) => body.includes('Unblocked'))).toHaveLength(1);
  expect(repo.labelEvents.filter(({ label }) => label.name === 'blocked').map(({ event }) => event)).toEqual([
    'labeled',
    'unlabeled',
  ]);
  expect(await say('owner', '/advance')).toContain('Moved from `backlog` to `ready`.');

  expect(await say('owner', '/approve')).toContain('An author cannot approve their own issue.');
  expect(await say('owner', '/advance')).toContain('`done` needs `/approve`');
  await say('maintainer', '/approve');
  await say('owner', '/advance');
  expect(repo.labelsOn(2).filter((name) => name.startsWith('status:'))).toEqual(['status:done']);

  await fire('closed', 2, CLOSED);
  expect(repo.commentsOn(2).at(-1).body).toContain('given an empty sheet');
  expect(repo.labelsOn(2)).toContain('gap');
});

it('notices a blocker that is added and removed in the sidebar', async () => {
  const repo = plannedRepo();
  const [blocking_issue, blocked_issue] = [repo.addIssue({ title: 'First' }), repo.addIssue({ title: 'Second' })];
  repo.blockedBy.set(2, [1]);
  await send('issue_dependencies', repo.event({ action: 'blocked_by_added', blocked_issue, blocking_issue }));
  expect(repo.labelsOn(2)).toContain('blocked');
  repo.blockedBy.clear();
  await send('issue_dependencies', repo.event({ action: 'blocked_by_removed', blocked_issue, blocking_issue }));
  expect(repo.labelsOn(2)).not.toContain('blocked');
});

it('notices that a blocking pull request is closed', async () => {
  const repo = plannedRepo();
  const pull = repo.addPull({ title: 'Stream the exporter' });
  await send('issues', repo.issueEvent('opened', repo.addIssue({ title: 'Next', body: 'Blocked by #1' }).number));
  expect(repo.labelsOn(2)).toContain('blocked');
  pull.issue.state = 'closed';
  await send('pull_request', repo.pullEvent('closed', pull));
  expect(repo.labelsOn(2)).not.toContain('blocked');
});

it('follows a blocker and a sub-issue in another repository', async () => {
  const [repo, other] = [plannedRepo(), freshRepo(shared.github)];
  for (const each of [repo, repo, other]) each.addIssue({ title: 'Task' });
  repo.subIssues.set(1, [[other, 1]]);
  repo.blockedBy.set(2, [[other, 1]]);
  await close(repo, 1);
  await send('issues', repo.issueEvent('opened', 2));
  for (const number of [1, 2]) expect(repo.commentsOn(number).at(-1).body).toContain(`${other.fullName}#1`);
  const flags = () => [repo.labelsOn(1).includes('gap'), repo.labelsOn(2).includes('blocked')];
  expect(flags()).toEqual([true, true]);
  await close(other, 1);
  expect(flags()).toEqual([false, false]);
});
