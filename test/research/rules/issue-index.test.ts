import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { IssueIndex } from '../../../src/research/rules/issue-index.js';

const issue = (number, title, body = '') => ({ number, title, body, labels: [] });

function indexOf(...issues) {
  const index = new IssueIndex();
  for (const each of issues) index.set(each);
  return index;
}

const likely = (index, query) => index.similar(query).flatMap(({ number, likely }) => (likely ? [number] : []));

const EXPORT = issue(
  1,
  'CSV export drops the last row',
  'Exporting a sheet of 3 rows to CSV gives a file with 2 rows. The last row is always missing.',
);
const OTHERS = [
  issue(2, 'Add a dark theme', 'The white background is too bright at night. A toggle in the settings would help.'),
  issue(3, 'Login times out behind a proxy', 'With HTTPS_PROXY set, the login request hangs for 30 seconds.'),
  issue(4, 'Typo in the install guide', 'The second command says `npm isntall`.'),
];

const FORM = (what, steps) => `<!-- Thanks for taking the time to fill this in! -->
### Checklist
- [x] I have searched the existing issues
- [x] I am on the latest release and have cleared my cache
### What happened?
${what}
### Steps to reproduce
${steps}
### Environment
- OS: macOS 14.2
- Browser: Chrome 120
- App version: 3.4.1
### Anything else?
_No response_

Maintainers answer within five working days. Questions belong in the discussion forum, and security reports go to the
private advisory form. Upvote with a thumbs-up reaction so that the team can prioritise popular reports.`;

describe('in a small repository', () => {
  test.each([
    ['a copy', EXPORT.title, EXPORT.body],
    [
      'a light edit',
      'CSV export drops last row',
      'Exporting a sheet with 3 rows to CSV gives 2 rows; the last is missing.',
    ],
    [
      'a rewording',
      'Last row missing from exported CSV',
      'When I export my sheet as CSV, the final row is not in the file.',
    ],
    ['the same body under another title', 'Rows go missing', EXPORT.body],
    ['the same title with no body', EXPORT.title, ''],
  ])('%s is likely, among five issues or two', (_, title, body) => {
    const again = issue(5, title, body);
    expect(likely(indexOf(EXPORT, ...OTHERS, again), again)).toEqual([1]);
    expect(likely(indexOf(EXPORT, again), again)).toEqual([1]);
    expect(likely(indexOf(EXPORT), again)).toEqual([1]);
  });

  test.each([
    ['[Bug]: Export fails with an error', 'The export stops.', '[Bug]: Login fails with an error', 'I cannot log in.'],
    ['Avatar upload is broken', 'No picture appears.', 'Search is broken', 'Nothing is found.'],
    ['Feature request: add webhooks', '', 'Feature request: add a calendar', ''],
    ['Crash', '', 'Bug', ''],
    ['Avatar upload is broken', 'No picture appears.', 'The forum is broken', 'It is blank.'],
  ])('"%s" shares only a template with the next issue', (firstTitle, first, secondTitle, second) => {
    const steps = '1. Open the app\n2. Click the button\n3. See the error';
    const [older, newer] = [issue(1, firstTitle, FORM(first, steps)), issue(2, secondTitle, FORM(second, steps))];
    expect(likely(indexOf(older, newer), newer)).toEqual([]);
  });

  test('a real duplicate is found through the template', () => {
    const filed = [EXPORT, ...OTHERS].map(({ number, title, body }) => issue(number, title, FORM(body, '1. Open it')));
    const again = issue(
      5,
      '[Bug]: Last row is dropped in CSV export',
      FORM('The CSV lacks the last row.', '1. Export'),
    );
    expect(likely(indexOf(...filed), again)).toEqual([1]);
  });

  test('a stock error does not make two issues the same', () => {
    const error = (name) => `\`\`\`\nTypeError: Cannot read properties of undefined (reading '${name}')\n\`\`\``;
    const older = issue(1, 'Calendar is blank in February', error('days'));
    expect(likely(indexOf(older), issue(2, 'Invoices cannot be printed', error('total')))).toEqual([]);
  });

  test.each([
    ['make lint', 'ruff: command not found', 'terraform plan', 'terraform: command not found'],
    ['npm run build', 'Error: Cannot find module esbuild', 'make docs', 'Error: Cannot find module typedoc'],
  ])('`%s` failing with "%s" is not every failure of that kind', (command, error, otherCommand, otherError) => {
    const report = (number, run, log) => issue(number, `${run} fails: ${log}`, FORM(`\`\`\`\n${log}\n\`\`\``, run));
    const index = indexOf(report(1, command, error));
    expect(likely(index, report(2, otherCommand, otherError))).toEqual([]);
    expect(likely(index, report(2, command, error))).toEqual([1]);
  });

  test('two issues on one feature are not the same', () => {
    const other = issue(5, 'CSV import ignores the delimiter setting', 'A file with semicolons lands in one column.');
    expect(likely(indexOf(EXPORT, ...OTHERS), other)).toEqual([]);
  });
});

test('the same error on another machine is likely, under any title', () => {
  const log = (home, line) =>
    `\`\`\`\n${home}/ledger/journal.rs:${line}: panic: checkpoint sequence regressed while compacting ` +
    `segment ${line}, journal tail precedes snapshot watermark\n\`\`\``;
  const older = issue(5, 'Crash overnight', log('/home/one', 41));
  const newer = issue(6, 'Server will not start', log('/srv/deploy/current', 97));
  expect(likely(indexOf(EXPORT, ...OTHERS, older), newer)).toEqual([5]);
});

test.each([
  [
    'Chinese',
    '导出表格时最后一行丢失',
    '导出三行的表格，文件里只有两行。',
    '表格导出后丢失最后一行',
    '我导出了表格，但是文件里没有最后一行。',
    '希望增加深色主题',
  ],
  [
    'Japanese',
    'エクスポートで最後の行が消える',
    '三行のシートを書き出すと二行になります。',
    'エクスポートすると最後の行が消えます',
    'シートを書き出すと最後の行がありません。',
    'ダークテーマを追加してほしい',
  ],
  [
    'Russian',
    'Экспорт теряет последнюю строку',
    'В файле нет последней строки.',
    'При экспорте теряется последняя строка',
    'Последней строки нет в файле.',
    'Добавить тёмную тему',
  ],
])('%s text is compared', (_, title, body, againTitle, againBody, unrelated) => {
  const index = indexOf(issue(1, title, body), issue(2, unrelated));
  expect(likely(index, issue(3, againTitle, againBody))).toEqual([1]);
  expect(likely(index, issue(2, unrelated))).toEqual([]);
});

test('of two filed together, only the newer points at the older', () => {
  const twin = { ...EXPORT, number: 2 };
  const index = indexOf(twin, EXPORT);
  expect(index.similar(EXPORT)).toEqual([]);
  expect(likely(index, twin)).toEqual([1]);
});

test('an issue that names the earlier one is not told of it', () => {
  expect(likely(indexOf(EXPORT), issue(2, EXPORT.title, `As in #1. ${EXPORT.body}`))).toEqual([]);
});

test('an issue with no number comes after all others', () => {
  expect(likely(indexOf(EXPORT), { ...EXPORT, number: undefined })).toEqual([1]);
});

test('among many copies, ten are listed and three are likely', () => {
  const copies = Array.from({ length: 80 }, (_, at) => ({ ...EXPORT, number: at + 1 }));
  const similar = indexOf(...copies).similar({ ...EXPORT, number: 81 });
  expect(similar.map(({ likely }) => likely)).toEqual([true, true, true, ...Array(7).fill(false)]);
});

test('an edit replaces an issue, and a deleted one is gone', () => {
  const again = { ...EXPORT, number: 9 };
  const index = indexOf(EXPORT, ...OTHERS);
  index.set({ ...EXPORT, state: 'closed', stateReason: 'not_planned' });
  expect(index.similar(again)[0]).toMatchObject({ number: 1, state: 'closed', stateReason: 'not_planned' });
  index.set(issue(1, 'Printing is slow'));
  expect(likely(index, again)).toEqual([]);
  index.delete(1);
  expect(index.similar(issue(9, 'Printing is slow'))).toEqual([]);
});

const text = fc
  .array(fc.constantFrom(...'csv row login proxy theme error: \n ``` 导出 1.2 #3'.split(' ')))
  .map((words) => words.join(' '));
const anyIssue = fc.tuple(fc.integer({ min: 1, max: 15 }), text, text).map((fields) => issue(...fields));

test('the answer depends on what the index holds, not on how it got there', () => {
  fc.assert(
    fc.property(
      fc.array(anyIssue, { maxLength: 30 }),
      fc.integer({ min: 1, max: 15 }),
      anyIssue,
      (edits, gone, query) => {
        const edited = new IssueIndex();
        for (const edit of edits) {
          edited.set(edit);
          edited.similar(edit);
        }
        edited.delete(gone);
        const latest = [...new Map(edits.map((each) => [each.number, each])).values()];
        const fresh = indexOf(...latest.filter(({ number }) => number !== gone).reverse());
        expect(edited.similar(query)).toEqual(fresh.similar(query));
      },
    ),
  );
});

test('any text gives earlier issues only, best first, with scores from 0 to 1', () => {
  const anyText = fc.oneof(text, fc.string({ unit: 'binary' }));
  fc.assert(
    fc.property(fc.array(fc.tuple(anyText, anyText), { minLength: 1 }), (texts) => {
      const issues = texts.map(([title, body], at) => issue(at + 1, title, body));
      const query = issues[Math.floor(issues.length / 2)];
      const similar = indexOf(...issues).similar(query);
      expect(similar.every(({ number, score }) => number < query.number && score >= 0 && score <= 1)).toBe(true);
      expect(similar).toEqual(similar.toSorted((a, b) => b.score - a.score));
    }),
  );
});
