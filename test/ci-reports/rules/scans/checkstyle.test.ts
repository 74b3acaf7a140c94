import { expect, test } from 'vitest';
import { readFixture, readReport } from '../../../support/ci-reports.js';

test('results count by severity, without those that are ignored', () => {
  const report = readFixture('checkstyle.xml');
  expect(report).toMatchObject({ format: 'checkstyle', errors: 1, warnings: 1, notes: 1 });
  expect(report.results.slice(0, 2)).toEqual([
    { level: 'error', rule: 'UnusedImports', message: 'Unused import', path: 'src/Cart.java', line: 3 },
    { level: 'warning', rule: 'checkstyle', message: 'No final newline', path: 'src/Cart.java' },
  ]);
});

test('a file that the linter could not check is an error, and a clean run has none', () => {
  expect(readReport('<checkstyle><file name="A.java"><exception/></file></checkstyle>').errors).toBe(1);
  expect(readReport('<checkstyle/>')).toMatchObject({ kind: 'scan', errors: 0 });
});
