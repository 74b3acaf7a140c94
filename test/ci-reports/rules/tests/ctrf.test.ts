import { expect, test } from 'vitest';
import { readFixture, readReport } from '../../../support/ci-reports.js';

test('a test counts once, by its last status', () => {
  expect(readFixture('ctrf.json')).toMatchObject({
    format: 'ctrf',
    tests: 4,
    skipped: 2,
    failures: [{ name: 'shop › cart › rounds', message: 'expected 2', places: [{ path: 'cart.spec.ts', line: 7 }] }],
  });
});

test('a test without a status is named', () => {
  expect(readReport({ results: { tests: [{ name: 'a' }] } }).error).toContain('`results.tests.0.status`');
});
