import { expect, test } from 'vitest';
import { fixtureText, hitsOf, readReport } from '../../../support/ci-reports.js';

const final = JSON.parse(fixtureText('istanbul.json'));

test.each([final, { '/ci/cart.js': { data: final['/ci/cart.js'] } }])(
  'a line is where a statement starts (%#)',
  (json) => {
    const report = readReport(json);
    expect(report).toMatchObject({ format: 'istanbul', covered: 1, total: 2 });
    expect(hitsOf(report, '/ci/cart.js')).toEqual({ 1: true, 5: false });
  },
);

test('a summary gives its total of lines', () => {
  const summary = { total: { lines: { total: 10, covered: 7 }, statements: { total: 12, covered: 8 } } };
  expect(readReport(summary)).toMatchObject({ format: 'istanbul', covered: 7, total: 10 });
});
