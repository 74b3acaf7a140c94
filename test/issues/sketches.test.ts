import { describe, expect, it } from 'vitest';
import { DEFAULTS } from '../../src/config/schema.js';
import { judgeIssue } from '../../src/issues/rules/judge.js';
import { IssueIndex } from '../../src/research/index.js';

const judge = (title, body, labels = ['bug']) => judgeIssue({ title, body, labels }, DEFAULTS);
const VERSION = '\n\nVersion: 2.4.1';

describe('a declared bug of one sentence', () => {
  const told = 'When I switch between two workspaces, the sidebar sometimes freezes and the open drafts vanish.';

  it('is asked for something that shows it, and not for what it has said', () => {
    expect(judge('Sidebar trouble', told + VERSION).asks).toEqual([expect.stringContaining('a screenshot or a log')]);
  });

  it.each([
    '![the sidebar](https://example.com/a.png)',
    'The console has `DraftStore.flush` at the top.',
    'See https://github.com/user-attachments/assets/8c970026',
  ])('is asked nothing once it adds %j', (shown) =>
    expect(judge('Sidebar trouble', `${told}\n\n${shown}${VERSION}`).asks).toEqual([]),
  );
});

it.each([
  ['Sync stops midway', 'The calendar sync just hangs.'],
  ['rows.map is not a function', ''],
])('%j is asked what was done, and not what happened or was expected', (title, body) => {
  expect(judge(title, body + VERSION).asks).toEqual([expect.stringContaining('What did you do?')]);
});

it.each([
  ['Translation service unavailable', 'It has said so since noon.', []],
  ['Still on the free plan', 'I paid on Monday.', []],
  ['Suggestions in comments', 'I want to turn off suggestions inside code comments.', []],
  ['Fix the overload check in the typing stubs', '', []],
  ['Unavailable', 'Please fix.', expect.arrayContaining([expect.stringContaining('What did you do?')])],
  ['Fix login', '', expect.arrayContaining([expect.stringContaining('What did you do?')])],
])('steps are asked for only where they could help: %j', (title, body, asks) => {
  expect(judge(title, body + VERSION).asks).toEqual(asks);
});

it.each([
  ['Throw away the syntax tree before linking', 'That would cut our memory usage quite a bit.'],
  ['when building a program, hide every symbol but the entry point', ''],
  ['maxInlineWidth has an invalid default value', '![the setting](https://example.com/a.png)'],
  ['Diff view misaligns blank lines', '[Repro](https://stackblitz.com/edit/diff-abc123)'],
])('an unlabelled note is asked nothing: %j', (title, body) => {
  expect(judge(title, body, []).asks).toEqual([]);
});

it('a bug form is a question only where its author asks for support', () => {
  const isQuestion = (title, text) => judge(title, `### Issue type\n\nBug\n\n### Details\n\n${text}`, []).question;
  const stuck = 'I am new to this and I can not run my code. Please help me, how do I run my program?';
  expect(isQuestion('I can not run my code', stuck)).toBe(true);
  expect(isQuestion('Export drops a row', 'When my script exports three rows, the file has two.')).toBe(false);
});

it.each([
  ['Crash when running acme.ops.pad_image', true],
  ['Crash when running acme.ops.tile_image', false],
])('a report of the same crash titled %j is a likely duplicate: %j', (title, likely) => {
  const body = 'A very large argument overflows the shape, and the interpreter aborts inside the native kernel.';
  const index = new IssueIndex();
  index.set({ number: 1, title: 'Crash when running ops.pad_image', body, labels: [] });
  expect(index.similar({ number: 2, title, body, labels: [] })).toMatchObject([{ number: 1, likely }]);
});
