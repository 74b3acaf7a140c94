import { expect, test } from 'vitest';
import { hitsOf, readFixture } from '../../../support/ci-reports.js';

test("the totals are the project's own, and methods and tests are no lines", () => {
  const report = readFixture('clover.xml');
  expect(report).toMatchObject({ format: 'clover', covered: 2, total: 4 });
  expect([...report.lines.keys()]).toEqual(['/ci/src/Cart.php']);
  expect(hitsOf(report, '/ci/src/Cart.php')).toEqual({ 4: true, 5: true, 6: false });
});
