import { describe, expect, it } from 'vitest';
import { readIssueFile } from '../../src/issues/issue-file.js';
import { MACHINE_LINES } from '../../src/issues/rules/asks/loose-output.js';
import { readTemplates } from '../../src/issues/templates/parse.js';
import { score } from '../support/issues.js';

const fixture = async (name) => score(await readIssueFile(`test/fixtures/issues/${name}.md`));
const bug = (title, text) => score({ title, body: `Type: <b>Bug</b>\n\n${text}\n\nApp version: 3.2.1` });

it.each([
  'asks-for-log-already-pasted',
  'asks-for-log-beside-backtrace',
  'chinese-request-asked-for-log',
  'version-word-in-lead-in',
])('%s gets no comment', async (name) => {
  expect(await fixture(name)).toMatchObject({ asks: [], wouldComment: false });
});

describe('a log without a fence', () => {
  const asked = (text) =>
    bug('Saving a sheet stops', `I click save on a large sheet and it stops.\n\n${text}`).asks.join();

  it.each([
    ...MACHINE_LINES.map(({ example }) => example),
    'The console says:\nsheet lock is held elsewhere',
    '$ sheets save big.csv\nsheet lock is held elsewhere',
  ])('is a log: %j', (text) => {
    expect(asked(text)).not.toMatch(/\blog\b/);
  });

  it.each(['', 'It says\nnothing at all.', 'Logs:\nI have none here.'])('is not %j', (text) => {
    expect(asked(text)).toMatch(/\blog\b/);
  });
});

describe('an empty plea', () => {
  it('is asked for more', async () => {
    expect(await fixture('empty-plea-is-a-question')).toMatchObject({ question: false, commentReason: 'ask' });
    expect(bug('Install problem', 'Please help me, how do I fix this?').commentReason).toBe('ask');
  });

  it('stays a question by its label, and so does one that asks something', async () => {
    const plea = await readIssueFile('test/fixtures/issues/empty-plea-is-a-question.md');
    expect(score({ title: plea.title, body: 'Kindly help me', labels: ['question'] }).wouldComment).toBe(false);
    expect(bug('How do I rotate a chart?', 'Any help?')).toMatchObject({ question: true, wouldComment: false });
  });
});

describe('a crash without a log or a version', () => {
  const told =
    'Every afternoon the desktop client closes by itself while several large calendars are syncing in the background.';

  it('is asked for both', async () => {
    expect((await fixture('crash-without-log-or-version')).asks.join()).toMatch(/a log.*Which version/);
    expect(score({ title: 'Desktop client crashes during calendar sync', body: told }).asks.join()).toMatch(
      /\blog\b.*Which version/,
    );
  });

  it('is left alone once it has one', () => {
    expect(
      score({ title: 'Desktop client crashes during calendar sync', body: `${told} Version 4.1.0.` }).asks,
    ).toEqual([]);
  });
});

it.each([
  ['エクスポートの文字コード', 'エクスポートするときにダイアログで文字コードを選択できるようにしてほしいです', false],
  [
    'Elegir la codificación',
    'Me gustaría elegir la codificación del archivo al guardar desde el diálogo de exportación',
    false,
  ],
  ['匯出失敗', '希望尽快修复', true],
])('a wish on the bug form, in another language: %s', (title, text, comments) => {
  expect(bug(title, text).wouldComment).toBe(comments);
});

it.each([
  ['Problems with the mobile version:\n\n* No totals', false],
  ['Printed version:\n\nThe totals are cut off at the margin', false],
  ['Library version:\n\nlatest', true],
  ['### Version\n\nla última', true],
])('%j is a version field: %s', (text, isField) => {
  const { asks } = score({ title: 'Totals are wrong', labels: ['bug'], body: `The totals are wrong.\n\n${text}` });
  expect(/version” still needs/i.test(asks.join())).toBe(isField);
});

describe('a filled form', async () => {
  const form = `
name: Bug report
labels: [bug]
body:
  - { type: markdown, attributes: { value: 'Or start from [this](https://stackblitz.com/edit/shop-base).' } }
  - { type: input, attributes: { label: Version } }
  - type: input
    attributes:
      label: Link to a reproduction
      description: Fork https://github.com/acme/shop-starter and make it show the fault.
    validations: { required: true }
  - { type: textarea, attributes: { label: Steps to reproduce } }
  - { type: textarea, attributes: { label: "What happened?" } }`;
  const templates = await readTemplates([{ path: 'bug.yml', read: async () => form }], console.warn);
  const filled = ({ version = '3.2.1', link = 'https://github.com/someone/csv-bug', config }) =>
    score({
      labels: ['bug'],
      url: 'https://github.com/acme/shop/issues/5',
      body: `### Version\n\n${version}\n\n### Link to a reproduction\n\n${link}\n\n### Steps to reproduce\n\n1. Open the orders page\n2. Click Export with three orders listed\n\n### What happened?\n\nThe CSV file has two rows and the last order is missing. I expected three rows.`,
      options: { templates },
      config,
    });
  const config =
    'issues: { reproduction-hosts: [github.com, gitlab.com, stackblitz.com, codesandbox.io, play.acme.dev] }';

  it.each([
    'https://github.com/someone/pull-to-refresh-bug',
    'https://github.com/someone/issues',
    'https://github.com/wiki-fan/repro/tree/main/issues/12',
    'https://github.com/someone/shop-starter',
    'https://github.com/acme/shop-csv-bug',
    'https://stackblitz.com/edit/shop-base-x7k2?file=index.js',
    'https://play.acme.dev/#eNp9kUFLwzAU',
    'https://play.acme.dev/?version=stable&gist=4f2a',
  ])('is ready with %s', (link) => {
    expect(filled({ link, config }).state).toBe('ready');
  });

  it.each([
    'https://github.com/acme/shop-starter',
    'https://www.github.com/Acme/Shop-Starter.git',
    'https://stackblitz.com/github/acme/shop-starter',
    'https://stackblitz.com/edit/shop-base?file=index.js',
    'https://stackblitz.com/fork/node',
    'https://codesandbox.io/s/new',
    'https://play.acme.dev/',
    'https://play.acme.dev/?version=stable',
    'https://github.com/someone',
    'https://stackblitz.com/@someone',
    'https://github.com/acme/shop',
  ])('is asked for a link of its own in place of %s, with or without the config', (link) => {
    expect(filled({ link, config }).asks).toEqual([expect.stringContaining('your own saved copy')]);
    expect(filled({ link }).asks.join()).toContain('“Link to a reproduction” still needs an answer');
  });

  it.each([
    'https://github.com/acme/shop/blob/main/src/csv.ts',
    'https://github.com/someone/shop/pull/3',
    'https://gitlab.com/group/team/shop/-/issues/3',
  ])('has no reproduction in %s', (link) => {
    expect(filled({ link, config }).state).toBe('needs-info');
  });

  it.each([
    ['0.0.0-nightly-20260101', 'ready'],
    ['0.0.0-a1b2c3d', 'ready'],
    ['0.1.dev412+g4f2a', 'ready'],
    ['2.9.0-canary.7', 'ready'],
    ['It worked in 2.9, and fails on main', 'ready'],
    ['2.9.0-beta.1', 'needs-info'],
    ['2.9.0 (commit 4f2a9c1)', 'needs-info'],
  ])('on version %s, where 3.0 is the oldest, is %s', (version, state) => {
    expect(filled({ version, config: 'issues: { oldest-version: "3.0" }' }).state).toBe(state);
  });
});
