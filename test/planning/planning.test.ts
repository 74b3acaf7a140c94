import { describe, expect, it } from 'vitest';
import { issueGate } from '../support/issue-gate.js';
import { STRONG_ISSUE, WEAK_ISSUE } from '../support/samples.js';
import { useStandIn } from '../support/stand-in.js';

const world = useStandIn();
const said = (number) =>
  world.repo
    .commentsOn(number)
    .filter(({ user }) => user.type === 'Bot')
    .map(({ body }) => body);
const status = (number) => world.repo.labelsOn(number).filter((name) => name.startsWith('status:'));
const add = (body, more) => world.repo.addIssue({ title: 'Task', body, ...more });

it('makes no extra request while it is off', async () => {
  add('Schema');
  add('Depends on #1\n\n## Acceptance criteria\n- [ ] Export keeps the row');
  const gate = issueGate(world, 'research: { duplicates: false, related-code: false }');
  await gate.fire('opened', 2);
  const paths = world.github.requests.map(({ path }) => path.replace(/\/(comments|labels)$/, ''));
  const isForTemplates = (path) => path.includes('/contents/.github');
  expect(new Set(paths.filter((path) => !isForTemplates(path)))).toEqual(new Set(['/repos/acme/app/issues/2']));
  const requests = world.github.requests.length;
  await gate.close(2);
  expect(world.github.requests).toHaveLength(requests);
});

describe('dependencies', () => {
  const CONFIG = 'planning: { dependencies: true }';

  it('lifts the label once, when the last blocker closes, and puts it back when one reopens', async () => {
    add('a');
    add('b');
    add('Depends on #1');
    world.repo.blockedBy.set(3, [2]);
    const gate = issueGate(world, CONFIG);
    await gate.fire('opened', 3);
    expect(said(3)[0]).toContain('Blocked by #1, #2.');
    await gate.close(2);
    expect(world.repo.labelsOn(3)).toContain('blocked');
    await gate.close(1);
    expect(world.repo.labelsOn(3)).not.toContain('blocked');
    expect(said(3)).toEqual([expect.stringContaining('Unblocked: #1, #2 are closed.')]);
    const writes = world.github.writes.length;
    await gate.close(1);
    await gate.fire('edited', 3);
    expect(world.github.writes).toHaveLength(writes);
    await gate.fire('reopened', 1, { state: 'open' });
    expect(world.repo.labelsOn(3)).toContain('blocked');
  });

  it('says so on an older issue without scoring it', async () => {
    add('a');
    add('Depends on #1', { labels: ['blocked'] });
    await issueGate(world, CONFIG).close(1);
    expect(world.repo.labelsOn(2)).toEqual([]);
    expect(said(2)[0].split('\n').slice(1)).toEqual(['- Unblocked: #1 is closed.']);
  });

  it("leaves a person's own blocked label", async () => {
    add('Waiting for the vendor.', { labels: ['blocked'] });
    await issueGate(world, CONFIG).fire('edited', 1);
    expect(world.repo.labelsOn(1)).toContain('blocked');
  });

  it('shows the chain of a cycle, and a missing issue', async () => {
    add('Depends on #2');
    add('Depends on #3');
    add('Blocked by: #1, #99');
    await issueGate(world, CONFIG).fire('opened', 3);
    expect(said(3)[0]).toMatch(/#3 → #1 → #2 → #3[\s\S]*does not exist: #3 → #99/);
  });
});

describe('stage flows', () => {
  const CONFIG = `planning:
  flows:
    default:
      gates:
        ready: { score: 6, sections: [Risks], no-blockers: true }
        done: { approval: true, sub-issues-closed: true }
    hotfix:
      stages: [in-progress, done]`;

  it('refuses with each reason', async () => {
    add('a');
    add('Depends on #1');
    await issueGate(world, CONFIG).say(2, 'reporter', '/advance');
    expect(said(2)[0]).toMatch(
      /cannot move to `ready` yet:\n\n- `ready` needs a score of 6 or more \(it has \d\)\.\n- `ready` needs a filled-in "Risks" section\.\n- `ready` needs no open blockers \(it waits for #1\)\./,
    );
  });

  it('moves once for a comment that is delivered twice', async () => {
    world.repo.addIssue(STRONG_ISSUE);
    const gate = issueGate(world, CONFIG);
    const event = world.repo.issueEvent('created', 1, { comment: world.repo.addComment(1, 'reporter', '/advance') });
    await gate.send('issue_comment', event);
    await gate.send('issue_comment', event);
    expect([status(1), said(1).length]).toEqual([['status:ready'], 1]);
  });

  it.each([
    ['stranger', '/advance', "Only the issue's author"],
    ['stranger', '/approve', 'Only someone with write access'],
    ['owner', '/approve', 'An author cannot approve their own issue'],
    ['owner', '/advance shipped', 'There is no stage `shipped`'],
    ['owner', '/advance done', '`done` needs `/approve`'],
  ])('answers %s on %s', async (login, command, answer) => {
    world.repo.addIssue({ ...STRONG_ISSUE, author: 'owner' });
    await issueGate(world, CONFIG).say(1, login, command);
    expect([said(1)[0], status(1)]).toEqual([expect.stringContaining(answer), []]);
  });

  it('takes no approval from a forged reply', async () => {
    world.repo.addIssue(STRONG_ISSUE);
    world.repo.addComment(1, 'reporter', `<!-- proofgate:stage-1 ${btoa('{"v":1,"to":1,"approved":"done"}')} -->`);
    const gate = issueGate(world, CONFIG);
    await gate.say(1, 'reporter', '/advance done');
    expect(status(1)).toEqual([]);
    await gate.say(1, 'maintainer', '/approve\n/advance done');
    expect(status(1)).toEqual(['status:done']);
  });

  it('chooses a flow by label, and returns from blocked to where it was', async () => {
    world.repo.addIssue({ ...WEAK_ISSUE, labels: ['hotfix'] });
    const gate = issueGate(world, CONFIG);
    await gate.fire('opened', 1);
    await gate.say(1, 'reporter', '/advance blocked');
    expect(status(1)).toEqual(['status:blocked']);
    await gate.say(1, 'reporter', '/advance');
    expect(status(1)).toEqual(['status:in-progress']);
  });

  it('takes a stage in words, and starts a new flow from its first stage', async () => {
    world.repo.addIssue(STRONG_ISSUE);
    const gate = issueGate(world, CONFIG);
    await gate.say(1, 'reporter', '/advance In Review please');
    expect(status(1)).toEqual(['status:in-review']);
    await gate.relabel('labeled', 1, 'hotfix');
    await gate.say(1, 'reporter', '/advance');
    expect(said(1).at(-1)).toContain('Moved from `in-review` to `in-progress`.');
  });

  it('flags a label that was set by hand past a gate', async () => {
    world.repo.addIssue(WEAK_ISSUE);
    const gate = issueGate(world, CONFIG);
    await gate.fire('opened', 1);
    await gate.relabel('labeled', 1, 'status:in-review');
    expect(said(1)).toEqual([
      expect.stringContaining('`status:in-review` is set past a gate that is not met: `ready` needs a score of 6'),
    ]);
  });
});

describe('completion', () => {
  const CONFIG = 'planning: { completion: true }';
  const CRITERIA =
    '## Acceptance criteria\n- [x] Export 3 rows\n- [ ] Must: reject an empty sheet\n- [ ] Nice to have: show a progress bar';

  it('names what is left, once, and takes the flag back when it is done', async () => {
    add(CRITERIA);
    add('part');
    world.repo.subIssues.set(1, [2]);
    const gate = issueGate(world, CONFIG);
    await gate.close(1);
    await gate.close(1);
    expect(said(1)).toEqual([
      expect.stringMatching(/reject an empty sheet\n\nSub-issues that are still open:\n\n- #2/),
    ]);
    expect(world.repo.labelsOn(1)).toEqual(['gap']);
    await gate.fire('edited', 1, { body: CRITERIA.replace('[ ]', '[x]') });
    await gate.close(2);
    expect(world.repo.labelsOn(1)).toEqual([]);
  });

  it('takes a plain "should" for a must-have, and a marked one for none', async () => {
    add('## Acceptance criteria\n- [ ] The export should include the header\n- [ ] Should: sort the rows');
    await issueGate(world, CONFIG).close(1);
    expect(said(1)[0]).toMatch(/- The export should include the header\n\nTick/);
  });

  it.each(['not_planned', 'duplicate'])('says nothing of an issue closed as %s', async (reason) => {
    add(CRITERIA);
    await issueGate(world, CONFIG).close(1, reason);
    expect(world.github.writes).toEqual([]);
  });

  it('tells a parent when its last sub-issue closes', async () => {
    for (const body of ['parent', 'a', 'b']) add(body);
    world.repo.subIssues.set(1, [2, 3]);
    const gate = issueGate(world, CONFIG);
    await gate.close(2);
    expect(said(1)).toEqual([]);
    await gate.close(3);
    expect(said(1)).toEqual([expect.stringContaining('Its last sub-issue is closed')]);
  });
});

describe('a sub-issue in another repository', () => {
  async function closeParent(prepare) {
    const other = world.github.repo('acme/secret');
    add('Parent');
    world.repo.subIssues.set(1, [[other, other.addIssue({ title: 'Part' }).number]]);
    prepare(other);
    await issueGate(world, 'planning: { completion: true }').close(1);
    return said(1).join();
  }

  it('is not named if that repository is private', async () => {
    const comment = await closeParent((other) => Object.assign(other, { isPrivate: true }));
    expect([comment.includes('an issue in a private repository'), comment.includes('secret')]).toEqual([true, false]);
  });

  it('is counted if the token cannot see it', async () => {
    const hide = () => world.github.addRoutes({ 'GET /repos/acme/app/issues/1/sub_issues': () => [] });
    expect(await closeParent(hide)).toContain('1 issue that Proofgate cannot see');
  });
});
