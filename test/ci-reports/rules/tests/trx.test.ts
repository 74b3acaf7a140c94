import { expect, test } from 'vitest';
import { fixtureText, outcomesOf, readFixture, readReport } from '../../../support/ci-reports.js';

test('the rows of a data-driven test count, and the result around them does not', () => {
  expect(outcomesOf(fixtureText('results.trx'))).toEqual([
    'passed Shop.CartTests.Adds',
    'skipped Shop.CartTests.Ships',
    'passed Rounds (1.4)',
    'failed Rounds (1.5)',
  ]);
  expect(readFixture('results.trx').failures).toMatchObject([
    { message: 'Expected 2, got 1', places: [{ path: 'C:/ci/CartTests.cs', line: 12 }] },
  ]);
});

test('a run that was aborted is no pass', () => {
  const trx = '<TestRun><UnitTestResult outcome="Passed"/><ResultSummary outcome="Aborted"/></TestRun>';
  expect(readReport(trx)).toMatchObject({ format: 'trx', tests: 1, problem: expect.stringContaining('Aborted') });
});
