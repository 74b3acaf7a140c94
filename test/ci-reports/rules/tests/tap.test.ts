import { expect, test } from 'vitest';
import { casesOf, fixtureText, outcomesOf, readFixture, readReport } from '../../../support/ci-reports.js';

test('`node --test` is counted as it counts itself, without its suites', () => {
  expect(readFixture('node.tap')).toMatchObject({ format: 'tap', tests: 8, failed: 3, skipped: 2 });
  expect(outcomesOf(fixtureText('node.tap'))).toEqual([
    'passed cart › adds # one',
    'failed cart › rounds',
    'passed cart › in › deep',
    'skipped todo',
    'skipped skip',
    'passed parent › kid',
    'failed parent',
    'unloaded /ci/b.test.mjs',
  ]);
});

test('a failure has the message and the place that its YAML or its comments give', () => {
  expect(readFixture('node.tap').failures[0]).toMatchObject({
    message: '1 == 2',
    places: [{ path: '/ci/a.test.mjs', line: 2 }],
  });
  expect(readReport('1..1\nnot ok 1 adds\n# (in test file cart.bats, line 4)').failures[0].places).toEqual([
    { path: 'cart.bats', line: 4 },
  ]);
});

test('what a YAML block quotes is no result', () => {
  const tap = 'not ok 1 - a\n  ---\n  error: |-\n    differs\n    ...\n    ok 7 - b\n  ...\n1..1';
  expect(casesOf(tap)).toEqual([{ name: 'a', status: 'failed', message: 'differs\n...\nok 7 - b' }]);
});

test("Vitest's suites come before their tests, and fail the run only where no test did", () => {
  const suite = (result) => `1..1\nnot ok 1 - a.test.ts # time=2ms {\n    1..1\n    ${result} 1 - adds # time=1ms\n}`;
  expect(outcomesOf(suite('not ok'))).toEqual(['failed a.test.ts › adds']);
  expect(readReport(suite('ok'))).toMatchObject({ tests: 1, problem: '`a.test.ts` failed outside any test case.' });
});

test('numbers and dashes are optional, and joined runs add up', () => {
  const report = readReport('1..2\nok\nnot ok-b\nTAP version 13\nok 1 # skip\nnot ok 2 c # TODO later\n1..2');
  expect(report).toMatchObject({ tests: 4, failed: 1, skipped: 2 });
  expect(report.problem).toBeUndefined();
});

test.each([
  ['1..3\nok 1', /cut off: it has 1 of 3/],
  ['TAP version 13\nok 1', /no plan/],
  ['1..2\nok 1\nBail out! No database', /bailed out: No database/],
  [
    "    ok 1 - a\nnot ok 1 - cart\n  ---\n  type: 'suite'\n  error: 'hook'\n  ...\n1..1",
    /`cart` failed outside.*hook/,
  ],
])('%j is no pass', (tap, problem) => {
  expect(readReport(tap).problem).toMatch(problem);
});

test("the `ok` with which Perl's harness ends a file is no test", () => {
  expect(outcomesOf('ok 1 - zero\nok 2 - adds\n1..2\nok\n')).toEqual(['passed zero', 'passed adds']);
  expect(readReport('1..1\nok\nok\n1..1\n').tests).toBe(2);
});
