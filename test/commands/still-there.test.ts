import { describe, expect, it } from 'vitest';
import { issueGate } from '../support/issue-gate.js';
import { STRONG_ISSUE } from '../support/samples.js';
import { useStandIn } from '../support/stand-in.js';

const world = useStandIn();
const FLOW = 'planning: { flows: { default: { stages: [backlog, done], gates: { done: { approval: true } } } } }';
const REPORT = '/report-issue bug Export drops a row\nIt has 2 rows, not 3.';
const COMMANDS = ['/approve', '/advance', '/score', REPORT];

/** Writes a command, lets `meanwhile` happen to it, and only then delivers its event, twice. */
async function deliverLate(body, meanwhile) {
  const { repo } = world;
  repo.addIssue(STRONG_ISSUE);
  const comment = repo.addComment(1, 'maintainer', body);
  const payload = structuredClone(repo.issueEvent('created', 1, { comment }));
  meanwhile(comment);
  const gate = issueGate(world, FLOW);
  for (let time = 0; time < 2; time++) await gate.send('issue_comment', payload);
  return world.github.writes.map(({ method, path }) => `${method} ${path}`);
}

describe('before its job runs', () => {
  it.each(COMMANDS)('a deleted %j does nothing', async (body) => {
    expect(await deliverLate(body, (comment) => world.repo.deleteComment(comment))).toEqual([]);
  });

  it.each(COMMANDS)('an edited %j does nothing but ask for a new comment', async (body) => {
    const writes = await deliverLate(body, (comment) => world.repo.editComment(comment, `${body}\nAnd more.`));
    expect(writes).toEqual(['POST /repos/acme/app/issues/1/comments']);
    expect(world.repo.commentsOn(1).at(-1).body).toContain('Please post the command anew.');
  });

  it('a command that is edited away does nothing at all', async () => {
    expect(await deliverLate(REPORT, (comment) => world.repo.editComment(comment, 'Never mind.'))).toEqual([]);
  });
});

describe('an approval', () => {
  async function advanceAfter(approver, change) {
    const { repo } = world;
    repo.addIssue(STRONG_ISSUE);
    const gate = issueGate(world, FLOW);
    await gate.say(1, approver, '/approve');
    change(...repo.commentsOn(1));
    await gate.say(1, 'reporter', '/advance');
    return repo.labelsOn(1).includes('status:done');
  }

  it('counts while it is there', async () => {
    expect(await advanceAfter('maintainer', () => {})).toBe(true);
  });

  it.each([
    ['deleted', (command) => world.repo.deleteComment(command)],
    ['edited', (command) => world.repo.editComment(command, 'On second thought, no.')],
  ])('ends when its comment is %s', async (_, change) => {
    expect(await advanceAfter('maintainer', change)).toBe(false);
  });

  it("cannot be forged by editing Proofgate's reply", async () => {
    const forge = (command, reply) => {
      const record = btoa(JSON.stringify({ v: 1, to: command.id, approved: 'done' }));
      world.repo.editComment(reply, `<!-- proofgate:stage-${command.id} ${record} -->`);
    };
    expect(await advanceAfter('stranger', forge)).toBe(false);
  });

  it('is not given where GitHub will not say who may give it', async () => {
    world.github.fail(/permission$/, { status: 403 });
    expect(await advanceAfter('maintainer', (_, reply) => expect(reply.body).toContain('would not say'))).toBe(false);
  });
});
