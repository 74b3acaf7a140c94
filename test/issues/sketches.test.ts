import { describe, expect, it } from 'vitest';
import { DEFAULTS } from '../../src/config/schema.js';
import { judgeIssue } from '../../src/issues/rules/judge.js';
import { IssueIndex } from '../../src/research/index.js';

const judge = (title, body, labels = ['bug']) => judgeIssue({ title, body, labels }, DEFAULTS);
const VERSION = '\n\nVersion: 2.4.1';

describe('a declared bug of one sentence', () => {
  const told = 'When I switch between two workspaces, the sidebar sometimes freezes and the open drafts vanish.';

  it('is asked for something that shows it, and not for what it has said', () => {
    expect(judge('Sidebar trouble', told + VERSION).asks).toEqual([expect.stringContaining('a log or the console')]);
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
  ['Sync stops midway', 'The calendar sync just hangs.', [/^What did you do/, /when it stops/]],
  ['rows.map is not a function', '', [/^What did you do just before/]],
  ['Search is slow', 'Typing in the search box lags badly.', [/a timing or a profile/]],
  ['Upload error', 'While uploading a photo I get an error.', [/step by step/, /the whole error/]],
  ['Icons are missing', 'I click the tray and the icons are blank.', [/a screenshot.*a certain file/]],
  ['Odd toolbar', '![toolbar](https://example.com/a.png)', [/^What did you do/, /in the picture/, /expect/]],
  ['Import crashes', '### Steps\n\n1. Open the contacts page\n2. Choose a large address book', [/when it stops/]],
])('%j is asked for what it lacks, and nothing else', (title, body, asks) => {
  expect(judge(title, body + VERSION).asks).toEqual(asks.map((ask) => expect.stringMatching(ask)));
});

it('short steps that end in what goes wrong are enough', () => {
  const steps = '### Steps\n\n1. Split the terminal and resize it\n2. Reload the window\n3. The sizes are not kept';
  expect(judge('Terminal sizes are lost', steps + VERSION).asks).toEqual([]);
});

it.each([
  ['a form line', 'Does it happen with all plugins disabled?: Yes/No\n\nSteps to reproduce:\n\n1.\n2.'],
  ['a prompt', 'Please attach the output of the `Shared` channel of the developer tools below.'],
  ['build numbers', 'Commit: 560a9dba96f961efea7b\n\nDate: 2026-04-15T00:28:13Z\n\nRuntime: 39.8.7'],
  ['a log without an error', '```\nDebug: request took 360ms\nTrace: embeddings started\n```'],
])('%s is not taken for a description', (_, body) => {
  expect(judge('Sign-in trouble', body).state).toBe('needs-info');
});

it('a version may be a branch', () => {
  const body = '### Steps\n\n```\nacme build --watch\n```\n\n### Version\n\ncurrent master';
  expect(judge('The watcher misses new files', body).asks).toEqual([]);
});

it.each([
  ['## Scenarios\n\n- A user mistypes the password five times', false],
  ['## Requirements\n\n- Works from version 1.6', false],
  ['## Requirements\n\n- [ ] Lock the account after 5 tries\n- [ ] Send 1 mail to its owner', true],
  ['## Done when\n\n- The account locks after 5 tries', true],
])('%j is written as a work item: %j', (body, workItem) => {
  expect(judge('Lock accounts under attack', body, []).workItem).toBe(workItem);
});

it.each([
  ['Translation service unavailable', 'It has said so since noon.', []],
  ['Still on the free plan', 'I paid on Monday.', []],
  ['Suggestions in comments', 'I want to turn off suggestions inside code comments.', []],
  ['Please hide the second dialog on reconnect', 'It covers the editor and takes the focus.', []],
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
  ['Get rid of the glue object', 'I do not know what it is for.'],
  ['Address randomisation on Windows breaks thread-local variables', 'This appears to be a linker bug.'],
  ['Unused variable', 'See https://github.com/acme/app/blob/1a2b3c4/src/frame.c#L78'],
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
