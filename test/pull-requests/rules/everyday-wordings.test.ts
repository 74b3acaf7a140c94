import { expect, test } from 'vitest';
import { judge } from '../../support/judge.js';
import { changed } from '../../support/samples.js';

const described = (text, fields) =>
  judge({ body: `The export dropped the last row because the loop stopped one short.\n\n${text}`, ...fields });
const claimsIn = (text) => described(text).claims.map(({ kind }) => kind);

test.each([
  '- [x] Added tests (docs only, not applicable here)',
  'Checklist for authors\n- Add tests\n- Update the docs',
  '## Testing\nBefore: 40 passed, 2 failed',
])('%j claims nothing', (text) => expect(claimsIn(text)).toEqual([]));

test.each([
  ['Some tests are failing.', 'tests-fail'],
  ['I could not get the tests to pass.', 'tests-fail'],
  ['## Testing\n`npm test` fails', 'tests-fail'],
  ['## Testing\nThe cart tests fail locally.', 'tests-fail'],
  ['## Testing\n40 passed, 2 failed', 'tests-fail'],
  ['The test fails before and passes after.', 'fails-without-change'],
  ['Fixes the rounding, with a regression test.', 'tests-added'],
  ['The parser comes with unit tests.', 'tests-added'],
])('%j is read as %s', (text, kind) => expect(claimsIn(text)).toEqual([kind]));

test('what is not user-facing needs no docs', () => {
  const { status } = described('The new cache is not user-facing.', { title: 'feat: add a cache option' });
  expect(status['docs-updated']).toBe('stated');
});

test('a new flag needs docs', () => {
  expect(described('', { title: 'feat: add --json' }).severity['docs-updated']).toBe('WARNING');
});

test('a link to a run says how a workflow was tried', () => {
  const workflow = { title: 'ci: cache the modules', files: [changed('.github/workflows/ci.yml')] };
  const { status } = described('It is green in https://github.com/acme/app/actions/runs/42', workflow);
  expect(status.verification).toBe('stated');
});
