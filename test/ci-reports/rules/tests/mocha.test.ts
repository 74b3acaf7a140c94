import { expect, test } from 'vitest';
import { readFixture } from '../../../support/ci-reports.js';

test('a hook that failed counts with the tests', () => {
  expect(readFixture('mocha.json')).toMatchObject({
    format: 'mocha-json',
    tests: 3,
    skipped: 1,
    failures: [{ name: 'till "before all" hook', message: 'no database', places: [{ path: 'test/till.js', line: 4 }] }],
  });
});
