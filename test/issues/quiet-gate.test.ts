import { describe, expect, it } from 'vitest';
import { issueGate } from '../support/issue-gate.js';
import { BUG_FORM, filledForm, SHORT_BUG } from '../support/issues.js';
import { WEAK_ISSUE } from '../support/samples.js';
import { useStandIn } from '../support/stand-in.js';

const world = useStandIn();
const SOUND = { ...SHORT_BUG, labels: ['bug'] };
const ownComments = () => world.repo.comments.filter(({ user }) => user.login === 'github-actions[bot]');
const states = () => world.repo.labelsOn(1).filter((name) => name.startsWith('quality:'));

async function opened(issue, config) {
  world.repo.addIssue(issue);
  const gate = issueGate(world, config);
  await gate.fire('opened', 1);
  return gate;
}

describe('without a comment', () => {
  it('labels a sound bug, and writes nothing more for an edit', async () => {
    const gate = await opened(SOUND);
    await gate.fire('edited', 1);
    expect(world.repo.labelsOn(1)).toEqual(['bug', 'quality:ready', 'archetype:reliability-fixer']);
    expect(world.github.writes).toHaveLength(1);
  });

  it('swaps its own archetype label when the kind changes', async () => {
    const gate = await opened(SOUND);
    await gate.relabel('labeled', 1, 'performance');
    expect(world.repo.labelsOn(1).filter((name) => name.startsWith('archetype'))).toEqual(['archetype:perf-optimizer']);
    expect(ownComments()).toEqual([]);
  });

  it('does not put back an archetype label that a person took off', async () => {
    const gate = await opened(SOUND);
    await gate.relabel('unlabeled', 1, 'archetype:reliability-fixer');
    await gate.fire('edited', 1);
    expect(world.repo.labelsOn(1)).toEqual(['bug', 'quality:ready']);
  });

  it("follows a maintainer's label, on and off", async () => {
    const gate = await opened(SOUND);
    await gate.relabel('labeled', 1, 'needs-reproduction');
    expect(states()).toEqual(['quality:needs-info']);
    await gate.relabel('unlabeled', 1, 'needs-reproduction');
    expect(states()).toEqual(['quality:ready']);
    expect(ownComments()).toEqual([]);
  });

  it('speaks on /score, and keeps that comment up to date', async () => {
    const gate = await opened(SOUND);
    await gate.say(1, 'reporter', '/score');
    expect(ownComments()[0].body).toMatch(/someone can try this.*\d\/10/s);
    await gate.fire('edited', 1, WEAK_ISSUE);
    expect(ownComments()).toMatchObject([{ body: expect.stringContaining('What did you do') }]);
  });
});

describe('after it has asked', () => {
  it('waits through a nudge, and thanks for an answer', async () => {
    const gate = await opened(WEAK_ISSUE);
    await gate.say(1, 'reporter', 'Any news? Our finance team needs these spreadsheets before the quarterly audit.');
    expect(states()).toEqual(['quality:needs-info']);
    await gate.say(1, 'reporter', SHORT_BUG.body);
    expect(states()).toEqual(['quality:ready']);
    expect(ownComments()).toMatchObject([{ body: expect.not.stringContaining('What did you do') }]);
  });

  it('asks no more once a person has taken the label off', async () => {
    const gate = await opened(WEAK_ISSUE);
    await gate.relabel('unlabeled', 1, 'quality:needs-info');
    await gate.fire('edited', 1);
    expect(states()).toEqual(['quality:needs-refinement']);
  });

  it('leaves the state that a person sets', async () => {
    const gate = await opened(WEAK_ISSUE);
    await gate.relabel('labeled', 1, 'quality:ready');
    await gate.fire('edited', 1);
    expect(states()).toEqual(['quality:ready']);
    expect(ownComments()[0].body).toContain('as a maintainer has labelled it');
  });
});

describe('templates on GitHub', () => {
  const untouched = { title: 'Totals are off', body: filledForm() };

  it.each(['.github/ISSUE_TEMPLATE/bug.yml', '.github/issue_template/Bug.YAML'])('are read from %s', async (path) => {
    world.repo.files.main[path] = BUG_FORM;
    await opened(untouched);
    expect(ownComments()[0].body).toContain('“What happened?” still needs an answer');
  });

  it("are the owner's, where the repository has none", async () => {
    world.github.repo(`${world.repo.owner}/.github`).files.main['.github/ISSUE_TEMPLATE/bug.yml'] = BUG_FORM;
    await opened(untouched);
    expect(ownComments()[0].body).toContain('“What happened?” still needs an answer');
  });

  it('are done without, with a warning, where they cannot be read', async () => {
    world.github.fail(/GET .*ISSUE_TEMPLATE/, { status: 422 });
    const { warnings } = await opened(WEAK_ISSUE);
    expect(warnings).toEqual([expect.stringContaining('templates could not be read')]);
    expect(states()).toEqual(['quality:needs-info']);
  });
});
