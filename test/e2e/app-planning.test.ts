import { expect, it, onTestFinished } from 'vitest';
import { startApp } from '../support/app.js';
import { STRONG_ISSUE, WEAK_ISSUE } from '../support/samples.js';
import { useStandIn } from '../support/stand-in.js';

const world = useStandIn();
const CONFIG = `planning:
  dependencies: true
  completion: true
  flows:
    default:
      stages: [backlog, ready, done]
      gates:
        ready: { score: 6, no-blockers: true }
        done: { approval: true }`;

it('walks one issue through its flow', async () => {
  const { github, repo } = world;
  repo.files.main['.github/proofgate.yml'] = CONFIG;
  const app = await startApp(github);
  onTestFinished(() => app.stop());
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
