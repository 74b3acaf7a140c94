import { expect, test } from 'vitest';
import { outcomesOf, readFixture, readReport } from '../../../support/ci-reports.js';

const run = (file, totals) => JSON.stringify({ numTotalTests: 0, numFailedTests: 0, ...totals, testResults: [file] });

test('pending and todo are skipped, and a failure has its place', () => {
  const report = readFixture('jest.json');
  expect(report).toMatchObject({ format: 'jest-json', tests: 4, failed: 1, skipped: 2 });
  expect(report.failures[0]).toMatchObject({ name: 'cart › rounds', message: 'Error: expected 2' });
  expect(report.failures[0].places[0]).toEqual({ path: '/ci/cart.test.js', line: 9 });
});

test('a file that did not load is no test, and no pass', () => {
  const message = '  ● Test suite failed to run\n\n    Cannot find module';
  const json = run({ name: 'a.test.js', status: 'failed', message, assertionResults: [] });
  expect(readReport(json)).toMatchObject({
    tests: 0,
    problem: '`a.test.js` failed to load or build: Cannot find module',
  });
  expect(outcomesOf(json)).toEqual(['unloaded a.test.js']);
});

test('totals that leave out a listed failure are no pass', () => {
  const json = run({ name: 'a.test.js', assertionResults: [{ title: 'a', status: 'failed' }] }, { numTotalTests: 1 });
  expect(readReport(json)).toMatchObject({ tests: 1, failed: 0, problem: expect.stringContaining('totals leave out') });
});
