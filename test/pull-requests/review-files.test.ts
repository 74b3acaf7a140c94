import { expect, test } from 'vitest';
import { readReviews } from '../../src/pull-requests/review-files.js';
import { tempFolder } from '../support/processes.js';

const REVIEW = `### Guardian: REJECTED
| Location | Severity | Category | Description | Fix |
|---|---|---|---|---|
| a.ts:1 | CRITICAL | security | Café names are not escaped | Escape them |
`;

test.each([
  ['CRLF and a BOM', `\ufeff${REVIEW.replaceAll('\n', '\r\n')}`],
  ['UTF-16', Buffer.from(`\ufeff${REVIEW}`, 'utf16le')],
  ['Windows-1252', Buffer.from(REVIEW, 'latin1')],
])('a review saved with %s reads as a clean one', async (_name, content) => {
  const read = (text) => readReviews(['*.md'], tempFolder({ 'review.md': text }));
  const clean = await read(REVIEW);
  expect(clean[0].findings[0].description).toBe('Café names are not escaped');
  expect(await read(content)).toEqual(clean);
});

test('a glob without a match, a folder and an oversized file each say why', async () => {
  const folder = tempFolder({ 'out/huge.md': 'x'.repeat(2 * 1024 * 1024 + 1) });
  expect((await readReviews(['*.json', 'out', 'out/*'], folder)).map(({ file, error }) => [file, error])).toEqual([
    ['*.json', 'No file matches it.'],
    ['out', 'Cannot read out: it is a folder.'],
    ['out/huge.md', 'out/huge.md is over the limit of 2 MB.'],
  ]);
});
