import { describe, expect, it } from 'vitest';
import { rivalGroups } from '../../../src/audit/pulls/rival-groups.js';
import { DEFAULTS, toPullRequest } from '../../../src/index.js';
import { rivalsAmong } from '../../../src/research/rules/rivals/compare.js';
import { outlineOf } from '../../../src/research/rules/rivals/outline.js';
import { RivalIndex } from '../../../src/research/rules/rivals/rival-index.js';
import { shortlist } from '../../../src/research/rules/rivals/shortlist.js';
import { similarityOf } from '../../../src/research/rules/rivals/similarity.js';
import { sketchOf } from '../../../src/research/rules/rivals/sketch.js';
import { edit, OTHER_FIX, OTHER_WORK, REFUND_FIX, SAME_FIX, unrelated } from '../../support/rivals.js';

const read = (number, fields) => toPullRequest({ number, user: { login: `author-${number}` }, ...fields });
const sketch = (number, fields) => sketchOf(read(number, fields), DEFAULTS.config);
const reasonFor = (earlier, newer) => rivalsAmong(sketch(2, newer), [sketch(1, earlier)])[0]?.reason;
const onto = (ref) => ({ base: { ref, repo: { full_name: 'acme/app' } } });
const withCrlf = (files) => files.map((file) => ({ ...file, patch: file.patch.replaceAll('\n', '\r\n') }));

const NEW_FILE = {
  ...edit('src/csv.ts', [], [], ['export function toCsv(rows) {', 'return rows.map(quote).join();']),
  status: 'added',
};
const SHARED = [
  edit('package-lock.json', ['"node_modules/zod": {'], ['"version": "4.1.0",'], ['"version": "4.2.0",']),
  edit('CHANGELOG.md', ['## Unreleased'], ['Nothing yet.'], ['### Fixed']),
  edit('.changeset/pre.md', ['"acme": patch'], ['Nothing yet.'], ['Fixed things.']),
];
const LONG_FIX = {
  ...REFUND_FIX,
  files: [
    ...REFUND_FIX.files,
    edit(
      'test/total.test.ts',
      [],
      [],
      ["it('skips a refund', () => {", 'const rows = [refund(5)];', 'expect(total(rows)).toBe(0);'],
    ),
  ],
};

describe('a rival', () => {
  it.each([
    ['the same fix in other words', REFUND_FIX, SAME_FIX, 'it changes the same lines of `src/total.ts`'],
    [
      'the same with CRLF',
      REFUND_FIX,
      { ...SAME_FIX, files: withCrlf(SAME_FIX.files) },
      'it changes the same lines of `src/total.ts`',
    ],
    ['a copy', LONG_FIX, LONG_FIX, 'it changes the same lines of `src/total.ts` and `test/total.test.ts`'],
    [
      'the same new file',
      { title: 'Export', files: [NEW_FILE] },
      { title: 'Spreadsheets', files: [NEW_FILE] },
      'it makes a similar change to `src/csv.ts`',
    ],
    [
      'another fix for its issue',
      { ...REFUND_FIX, body: 'Fixes #9' },
      { ...OTHER_FIX, body: 'CLOSES acme/app#9', ...onto('main') },
      'it also closes #9',
    ],
    [
      'a second backport',
      { ...REFUND_FIX, body: 'Backport of #5', ...onto('1.x') },
      { ...SAME_FIX, body: 'Backport of #5', ...onto('1.x') },
      'it changes the same lines of `src/total.ts`',
    ],
  ])('is %s', (_, earlier, newer, reason) => expect(reasonFor(earlier, newer)).toBe(reason));

  it.each([
    ['other work in the same file', REFUND_FIX, OTHER_WORK],
    ['by the same author', REFUND_FIX, { ...SAME_FIX, user: { login: 'Author-1' } }],
    ['for another branch', { ...REFUND_FIX, ...onto('main') }, { ...REFUND_FIX, ...onto('1.x') }],
    ['a backport by its title', REFUND_FIX, { ...REFUND_FIX, title: `[Backport 1.x] ${REFUND_FIX.title}` }],
    ['a cherry-pick', REFUND_FIX, { ...REFUND_FIX, body: '(cherry picked from commit 0a1b2c3)' }],
    ['stacked by its word', REFUND_FIX, { ...SAME_FIX, body: '**Stacked on** #1' }],
    ['stacked by a list', REFUND_FIX, { ...SAME_FIX, body: 'Depends on:\r\n- #1' }],
    ['stacked by a link', REFUND_FIX, { ...SAME_FIX, body: 'Depends on [#1](https://github.com/acme/app/pull/1)' }],
    ['stacked by a full name', REFUND_FIX, { ...SAME_FIX, body: 'Depends on acme/app#1' }],
    ['stacked by its diff', LONG_FIX, { ...LONG_FIX, files: [...LONG_FIX.files, NEW_FILE] }],
    ['a shared lock file or changelog', { title: 'Update', files: SHARED }, { title: 'Update', files: SHARED }],
    ['a mention of the same issue', { ...REFUND_FIX, body: 'See #9' }, { ...OTHER_FIX, body: 'See #9' }],
    ["another project's issue", { ...REFUND_FIX, body: 'Fixes #9' }, { ...OTHER_FIX, body: 'Fixes other/app#9' }],
    [
      "a link to another project's issue",
      { ...REFUND_FIX, body: 'Fixes #9' },
      { ...OTHER_FIX, body: 'Fixes [#9](https://github.com/other/app/issues/9)' },
    ],
    [
      "a template's example",
      { ...REFUND_FIX, body: 'Fixes #0 <!-- Fixes #9 -->' },
      { ...OTHER_FIX, body: 'Fixes #0 <!-- Fixes #9 -->' },
    ],
  ])('is not %s', (_, earlier, newer) => expect(reasonFor(earlier, newer)).toBeUndefined());
});

describe('similarity', () => {
  const points = (newer, number = 2) => similarityOf(sketch(number, newer), sketch(1, REFUND_FIX));

  it('falls with the distance in the queue, but a copy stays a rival', () => {
    expect(points(SAME_FIX, 900)).toBeLessThan(points(SAME_FIX));
    expect(rivalsAmong(sketch(90_000, REFUND_FIX), [sketch(1, REFUND_FIX)])).toHaveLength(1);
  });

  it('falls where the same lines stand far apart in the file', () => {
    const files = SAME_FIX.files.map((file) => ({ ...file, patch: file.patch.replace(/^@@.*/, '@@ -900 +900 @@') }));
    expect(points({ ...SAME_FIX, files })).toBeLessThan(points(SAME_FIX));
  });

  it('is found with a stored sketch that has no line numbers', () => {
    const stored = sketch(1, REFUND_FIX);
    stored.change.stretches = undefined;
    expect([SAME_FIX, OTHER_WORK].map((newer) => rivalsAmong(sketch(2, newer), [stored]).length)).toEqual([1, 0]);
  });
});

it('tells only the newer, in whatever order they come, and behind any number that share its file', () => {
  const index = new RivalIndex();
  index.add(sketch(500, SAME_FIX));
  for (let number = 2; number < 200; number++) index.add(sketch(number, unrelated(number, 'src/total.ts')));
  index.add(sketch(1, REFUND_FIX));
  expect([500, 1, 150].map((number) => index.rivalsOf(number).map((rival) => rival.number))).toEqual([[1], [], []]);
});

it('shortlists by issue, then by words, and leaves out what shares neither', () => {
  const others = [
    REFUND_FIX,
    { ...OTHER_FIX, title: 'Zebra', body: 'Fixes #90' },
    ...[3, 4, 5].map((n) => unrelated(n)),
  ];
  const listed = others.map((fields, at) => outlineOf(read(at + 1, fields)));
  const picked = (most) =>
    shortlist(sketch(9, { ...SAME_FIX, body: 'Fixes #90' }), listed, most).map(({ number }) => number);
  expect(picked(4)).toEqual([2, 1]);
  expect(picked(5)).toHaveLength(5);
});

it('groups a chain of rivals', () => {
  const rivals = { 3: [1], 5: [2], 6: [3, 4], 7: [] };
  const pulls = [7, 6, 5, 4, 3, 2, 1].map((number) => ({
    number,
    rivals: rivals[number]?.map((other) => ({ number: other })),
  }));
  expect(rivalGroups(pulls).map((group) => group.map(({ number }) => number))).toEqual([
    [1, 3, 4, 6],
    [2, 5],
  ]);
});

it("gives a stored sketch's hashes, which the App's index depends on", () => {
  const { title, change } = sketch(1, REFUND_FIX);
  expect([title, change.files, change.removed]).toMatchInlineSnapshot(`
    [
      [
        20194495,
        93465865,
        213565719,
      ],
      [
        674669627,
      ],
      [
        273978722,
      ],
    ]
  `);
});
