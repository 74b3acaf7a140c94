import { describe, expect, it } from 'vitest';
import { readIssueFile } from '../../src/issues/issue-file.js';
import { score } from '../support/issues.js';

const fixture = async (name) => score(await readIssueFile(`test/fixtures/issues/${name}`));
const hints = ({ criteria, findings }) =>
  [...criteria.map(({ hint }) => hint), ...findings.map(({ fix }) => fix)].join(' ');

describe('a report that says too little', () => {
  it.each(['vague-bug-told-nothing-needed', 'screenshot-only', 'vague-spanish', 'vague-chinese'])(
    '%s',
    async (name) => {
      const { state, wouldComment, asks } = await fixture(`${name}.md`);
      expect({ state, wouldComment }).toEqual({ state: 'needs-info', wouldComment: true });
      expect(asks.join()).toMatch(/What did you do.*What exactly happened.*Which version/);
    },
  );

  it.each([
    ['form-repro-dodged', ['Reproduction link', 'Version', 'Output of `acme doctor`']],
    ['template-untouched', ['Repro steps', 'Describe the bug', 'Library version', 'Debug information']],
  ])('%s has its fields named', async (name, fields) => {
    const { state, asks } = await fixture(`${name}.md`);
    expect(state).toBe('needs-info');
    expect(asks.join().match(/(?<=“)[^”]+/g)).toEqual(fields);
  });

  it('is not asked for an error that it has pasted', async () => {
    const { asks } = await fixture('asks-error-already-pasted.md');
    expect(asks.join()).toMatch(/What did you do/);
    expect(asks.join()).not.toMatch(/error|happened/);
  });

  it('is a bug where its form says so, whatever its footer', async () => {
    expect(await fixture('footer-makes-question.md')).toMatchObject({
      question: false,
      kind: 'bug',
      archetype: { name: 'reliability-fixer', declared: true },
    });
  });
});

describe('a reply', () => {
  const replied = (...replies) =>
    score({ title: 'Export broken', body: 'It does not work.', labels: ['bug'], replies });

  it('that presses for news answers nothing', async () => {
    expect((await fixture('nag-reply-clears-needs-info.json')).state).toBe('needs-info');
  });

  it.each([
    'Bump. Our whole accounting department depends on these monthly spreadsheets, so somebody please look into it.',
    'When will this be fixed? If nobody answers by Friday we will move the company to another vendor.',
    'Thanks, I will send the steps tomorrow after our planning meeting with the platform team.',
    '+1',
  ])('%j answers nothing', (reply) => {
    expect(replied(reply).state).toBe('needs-info');
  });

  it.each([
    'I click Export on the orders page and get an empty file.',
    'Sorry for the wait, any news? It happens when I run `sheets export --csv` on an empty sheet.',
    '1. Open an invoice with two pages\n2. Choose Export, then PDF\n\nThe second page is blank.',
  ])('%j is an answer', (reply) => {
    expect(replied(reply).state).not.toBe('needs-info');
  });

  it('that answers one question leaves the others', () => {
    const { asks } = replied('It is version 2.4.1.');
    expect(asks.join()).toMatch(/What did you do/);
    expect(asks.join()).not.toMatch(/version/);
  });
});

describe("a maintainer's label", () => {
  it('outranks the gate', async () => {
    expect(await fixture('human-label-ignored.md')).toMatchObject({ state: 'needs-info', setBy: 'needs-reproduction' });
  });

  it.each([
    ['info-needed', 'needs-info'],
    ['Status: Needs More Information', 'needs-info'],
    ['waiting for user feedback', 'needs-info'],
    ["can't reproduce", 'needs-info'],
    ['E-needs-mcve', 'needs-info'],
    ['status: confirmed', 'ready'],
    ['Status: Unconfirmed', undefined],
    ['needs-triage', undefined],
    ['awaiting maintainer response', undefined],
  ])('%j makes it %s', (label, state) => {
    const result = score({ labels: [label] });
    expect(result.setBy && result.state).toBe(state);
  });
});

describe('a sound issue', () => {
  it.each(['good-bug-needs-refinement', 'criteria-advice-on-bug', 'asks-last-good-version'])(
    '%s is ready',
    async (name) => {
      const result = await fixture(`${name}.md`);
      expect(result).toMatchObject({ state: 'ready', wouldComment: false, asks: [] });
      expect(hints(result)).not.toMatch(/criteri|last version|Give the exact version/);
    },
  );

  it.each([
    ['bug-gets-feature-advice', 'bug', /criteri|why this is needed|who needs this|Add a size/],
    ['proposal-gets-bug-advice', 'work', /steps|reproduce|version|the error/],
  ])('%s gets advice for its own kind', async (name, kind, otherAdvice) => {
    const result = await fixture(`${name}.md`);
    expect(result).toMatchObject({ kind, wouldComment: false });
    expect(hints(result)).not.toMatch(otherAdvice);
  });

  it.each(['short-task-interrogated', 'ci-link-interrogated', 'epic-advised', 'spam-thanked'])(
    '%s gets no comment',
    async (name) => {
      expect(await fixture(`${name}.md`)).toMatchObject({ asks: [], wouldComment: false });
    },
  );

  it.each([
    { title: 'Typo in the install guide' },
    { title: 'Bump `yaml` to 2.8' },
    { title: 'Remove the legacy importer' },
    { title: 'Export is broken', byMaintainer: true },
    { title: '[Epic] Billing' },
    { title: 'test: Intermittent failure in `prune.py`', body: 'https://ci.example.com/task/50213' },
    { title: 'Identifiers should not be strings in the compiler', body: 'They should be interned throughout.' },
    { title: 'Best casino', body: 'Jackpot! https://example.com/win' },
  ])('%j gets no question', (fields) => {
    expect(score(fields)).toMatchObject({ asks: [], wouldComment: false });
  });
});

describe('planned work', () => {
  it('is not ready while it names nothing in the project', async () => {
    const issue = await readIssueFile('test/fixtures/issues/generic-prose-ready.md');
    expect(score(issue)).toMatchObject({ state: 'needs-refinement', score: 6, commentReason: 'advise' });
    expect(score(issue).rules).toContain('nothing-concrete');
    const body = issue.body.replace('across the modules', 'in `src/http/errors.ts`');
    expect(score({ ...issue, body })).toMatchObject({ state: 'ready', commentReason: 'confirm' });
  });
});
