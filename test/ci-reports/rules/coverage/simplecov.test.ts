import { expect, test } from 'vitest';
import { hitsOf, readFixture, readReport } from '../../../support/ci-reports.js';

test('the runs of a result set are merged', () => {
  const report = readFixture('simplecov.json');
  expect(report).toMatchObject({ format: 'simplecov', covered: 2, total: 3 });
  expect(hitsOf(report, '/ci/cart.rb')).toEqual({ 1: true, 3: true, 4: false });
});

test.each([
  { meta: {}, coverage: { 'a.rb': { lines: [1, 'ignored', 0] } } },
  { files: [{ filename: 'a.rb', coverage: [1, null, 0] }] },
])("a formatter's %j is read", (json) => {
  expect(hitsOf(readReport(json), 'a.rb')).toEqual({ 1: true, 3: false });
});
