import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { findReportCommand, labelOf, readReportRequest, writeUp } from '../../src/failure-reports/index.js';

async function reportFor(comment) {
  const request = readReportRequest(findReportCommand(comment));
  return request.action === 'file' ? writeUp({ ...request, origin: 'Here.' }) : request;
}

const QUOTE = '> The date picker shows the wrong month after midnight.';
const QUOTED = 'The date picker shows the wrong month after midnight';

/** A comment, then the label and title of its issue, and words that its body must have. */
const PHRASINGS = {
  wishes: [
    ['/report-issue feature Add a dark theme', 'enhancement', 'Add a dark theme'],
    ['/report-issue enhancement: bulk delete', 'enhancement', 'bulk delete'],
    ['/report-issue Feature request: bulk delete', 'enhancement', 'bulk delete'],
    ['/report-issue feature request bulk delete', 'enhancement', 'bulk delete'],
    ['/report-issue idea - keyboard shortcuts', 'enhancement', 'keyboard shortcuts'],
    ...[
      'It would be great if we could export to Excel',
      "I'd love a compact view",
      'Please add an option to hide errors',
      'Could we have a Spanish translation?',
      'Support YAML in the config',
      'Allow retrying failed uploads',
      'Users should be able to rename a board',
      'would be nice to sort by date',
      'we need CSV export',
      'Make the sidebar resizable',
      'Missing option to disable telemetry',
      'Any chance of an ARM build?',
      'A dark mode would be really helpful',
    ].map((wish) => [`/report-issue ${wish}`, 'enhancement', wish]),
    ['/report-issue Dark theme\nI wish the settings page had one.', 'enhancement', 'Dark theme', '## The goal'],
  ],
  'faults that sound like wishes': [
    'Add to cart does nothing',
    'Add button is greyed out',
    'I want to log in but I get a blank page',
    'Support page returns 404',
    'It would be great if the editor stopped crashing',
    'I would like to report a typo on the home page',
  ].map((fault) => [`/report-issue ${fault}`, 'bug', fault]),
  'text above': [
    ['The export drops a row. Seen on 2.4.1.\n\n/report-issue', 'bug', 'The export drops a row', 'Seen on 2.4.1'],
    [
      'Rows vanish\nActual: 2\nVersion 2.4 on Linux\n/report-issue',
      'bug',
      'Rows vanish',
      '## Environment\n\nVersion 2.4',
    ],
    [
      'Hi team,\r\n\r\nThe export drops a row.\r\n/report-issue bug\r\nVersion: 2.4',
      'bug',
      'The export drops a row',
      '2.4',
    ],
    ['It began in 2.4.\n/report-issue bug Export drops a row', 'bug', 'Export drops a row', 'It began in 2.4'],
    ['The tests read well.\n\n/report-issue\nExport drops a row', 'bug', 'Export drops a row'],
    ['The export drops a row. /report-issue', 'bug', 'The export drops a row'],
    ['```\nTypeError: rows is undefined\n```\n/report-issue', 'bug', 'TypeError: rows is undefined'],
    ...[
      '\n\n/report-issue bug',
      '\n/report-issue',
      '\n\n/report-issue good catch, let us track this separately',
      '\n\n/report-issue Agreed, but out of scope for this PR.',
      '\n\n/report-issue bug parking this until the release is out',
      '\n\nThanks @dev! 👍\n\n/report-issue please',
      '\n\n/report-issue I can reproduce this too',
      '\n\n/report-issue cc @dev',
      '\n\nGood point, /report-issue',
    ].map((rest) => [QUOTE + rest, 'bug', QUOTED, 'after midnight.']),
    [`${QUOTE}\n\n/report-issue Picker ignores the time zone`, 'bug', 'Picker ignores the time zone', QUOTED],
    [`${QUOTE}\n\n/report-issue We show last month`, 'bug', 'We show last month', QUOTED],
    [`@dev wrote:\n${QUOTE}\n\n/report-issue`, 'bug', QUOTED],
    ['> It would be handy to pin a board.\n\n/report-issue', 'enhancement', 'It would be handy to pin a board'],
  ],
  'first words': [
    ...[
      'Bug report form loses its attachments',
      'bug report form loses its attachments',
      'Bug Report Form Loses Attachments',
      'bug in the export drops a row',
      'Gap between the cards is too wide',
      'Feature flags are ignored',
      'feature flags are ignored',
      'Feature request form loses its attachments',
      'suggestion list covers the input',
      'Bug 1234 is back',
      'Auth: login loops forever',
      'Help page is empty',
      'Merge does not work',
    ].map((title) => [`/report-issue ${title}`, 'bug', title]),
    ['/report-issue Bug: login loops', 'bug', 'login loops'],
    ['/report-issue [Bug] Login loops', 'bug', 'Login loops'],
    ['/report-issue bug login loops', 'bug', 'login loops'],
    ['/report-issue Bug Login loops on Safari', 'bug', 'Login loops on Safari'],
    ['/report-issue ux too many clicks', 'ux', 'too many clicks'],
    ['/report-issue Good catch, the tooltip is cut off', 'bug', 'the tooltip is cut off'],
    ['/report-issue Login loops. It began in 2.4.', 'bug', 'Login loops', 'It began in 2.4'],
  ],
  flags: [
    ['/report-issue --type bug --title "Upload stalls at 99%"', 'bug', 'Upload stalls at 99%'],
    ["/report-issue --title='Upload stalls' --type=ux", 'ux', 'Upload stalls'],
    ['/report-issue —type feature —title “Bug icons”', 'enhancement', 'Bug icons'],
    ['/report-issue --title Upload stalls --type gap', 'gap', 'Upload stalls'],
    ['/report-issue bug --title "Upload stalls" --body "Only over 2 GB."', 'bug', 'Upload stalls', 'Only over 2 GB.'],
    ['/report-issue Upload stalls --type ux', 'ux', 'Upload stalls'],
    ['/report-issue --feature Pin a board', 'enhancement', 'Pin a board'],
    ['/report-issue --type bug Bug icon is blurred', 'bug', 'Bug icon is blurred'],
    ['/report-issue the --title flag is ignored', 'bug', 'the --title flag is ignored'],
    ['/report-issue\nType: ux\nTitle: Upload stalls\nOnly over 2 GB.', 'ux', 'Upload stalls', 'Only over 2 GB.'],
  ],
  'other spellings': [
    'Good catch. /report-issue bug Tooltip is cut off',
    '@proofgate /report-issue Tooltip is cut off',
    '/report-issue: Tooltip is cut off',
    '**/report-issue** Tooltip is cut off',
    '/Report_Issue Tooltip is cut off',
    '/report issue "Tooltip is cut off"',
  ].map((comment) => [comment, 'bug', 'Tooltip is cut off']),
};

describe.each(Object.entries(PHRASINGS))('%s', (_, rows) => {
  test.each(rows)('%j', async (comment, label, title, words = '') => {
    const report = await reportFor(comment);
    expect([labelOf(report), report.title]).toEqual([label, title]);
    expect(report.body).toContain(words);
    expect(report.body).not.toMatch(/above|steps to reproduce|good catch|thanks/i);
  });
});

test.each([
  'You can use /report-issue for that',
  'Try this: /report-issue bug Title',
  'Thanks. /report-issue is broken for me',
  "Odd. /report-issue doesn't answer",
  'Use a command, e.g. /report-issue bug Title',
  '> /report-issue bug Title',
  '> Good catch. /report-issue bug Title',
  'Like so. `/report-issue bug Title`',
  '```\n/report-issue bug Title\n```',
  '<!--\n/report-issue bug Title\n-->',
  'See docs/report-issue for more',
])('%j only mentions the command', (comment) => {
  expect(findReportCommand(comment)).toBeUndefined();
});

test.each([
  ['--type chore Tidy up', '--type chore'],
  ['--title "Crash" --label ui', '--label'],
  ['bug Crash on save --label ui', '--label'],
  ['bug Crash on save --dryrun', '--dryrun'],
])('%s is refused for %s', async (args, option) => {
  expect(await reportFor(`/report-issue ${args}`)).toEqual({ action: 'unknown-option', option });
});

test.each(['/report-issue please track this separately', 'Thanks!\n/report-issue bug'])('%j is empty', async (text) => {
  expect(await reportFor(text)).toBeUndefined();
});

test('no comment makes it throw', () => {
  const piece = fc.constantFrom(
    '/report-issue ',
    '--title',
    '--type ',
    '"',
    '“',
    '> ',
    '\n',
    'bug',
    ' ',
    '. ',
    '`',
    '=',
  );
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 30 }), (pieces) => {
      const command = findReportCommand(`/report-issue ${pieces.join('')}`);
      expect(readReportRequest(command).action).toMatch(/^(?:file|unknown-option)$/);
    }),
    { numRuns: 500 },
  );
});
