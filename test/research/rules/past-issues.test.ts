import { describe, expect, test } from 'vitest';
import { waysToFail } from '../../../src/research/rules/differences.js';
import { IssueIndex } from '../../../src/research/rules/issue-index.js';

function isLikely(earlier, later) {
  const index = new IssueIndex();
  index.set({ number: 1, body: '', labels: [], ...earlier });
  return index.similar({ number: 2, body: '', labels: [], ...later })[0].likely;
}

describe('an issue that was closed', () => {
  const title = 'CSV export drops the last row';
  const createdAt = '2026-06-01T00:00:00Z';
  const closed = (closedAt) => ({ title, state: 'closed', closedAt });
  const failing = (message) => `\`\`\`\n${message}\n\`\`\``;
  const error = failing('RowCursorError: flush skipped trailing buffered record of sheet writer');

  test.each([
    ['last week', closed('2026-05-25T00:00:00Z'), '', true],
    ['ten days ago', closed('2026-05-22T00:00:00Z'), '', false],
    ['since', closed('2026-09-01T00:00:00Z'), '', true],
    ['nobody knows when', closed(undefined), '', true],
    ['long ago', closed('2025-01-01T00:00:00Z'), '', false],
    ['long ago, by its last change', { ...closed(undefined), updatedAt: '2025-01-01T00:00:00Z' }, '', false],
    ['long ago, and reopened', { ...closed('2025-01-01T00:00:00Z'), state: 'open' }, '', true],
    ['long ago, with the same error', { ...closed('2025-01-01T00:00:00Z'), body: error }, error, true],
    [
      'long ago, with another error',
      { ...closed('2025-01-01T00:00:00Z'), body: error },
      failing('QuotaError: disk full'),
      false,
    ],
  ])('%s', (_, earlier, body, likely) => {
    expect(isLikely(earlier, { title, body, createdAt })).toBe(likely);
  });
});

describe('two issues about one test', () => {
  const leak = {
    title: 'Memory leak in CheckoutFormTests',
    body: 'The sanitizer reports 40 bytes leaked by CheckoutFormTests::submit().',
  };

  test.each([
    ['timed out after 300 s on ARM.', false],
    ['segfaults on ARM.', false],
    ['leaks on ARM.', true],
  ])('where the second %s', (how, likely) => {
    expect(
      isLikely(leak, { title: '`CheckoutFormTests` failure', body: `CI: CheckoutFormTests::submit() ${how}` }),
    ).toBe(likely);
  });

  test('tells eight ways to fail apart', () => {
    const titles = [
      '40 bytes leaked',
      'It hangs',
      'It segfaults',
      'A data race',
      'Out of memory',
      'Assertion failed',
      'Linker error',
      'NullPointerException',
    ];
    expect(titles.map((title) => waysToFail({ title, body: '' }))).toEqual([1, 2, 4, 8, 16, 32, 64, 128]);
  });
});
