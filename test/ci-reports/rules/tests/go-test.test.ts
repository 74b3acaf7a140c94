import { expect, test } from 'vitest';
import { fixtureText, outcomesOf, readFixture, readReport } from '../../../support/ci-reports.js';

const events = (...rows) =>
  rows.map(([Action, Test, Output]) => JSON.stringify({ Action, Package: 'shop', Test, Output })).join('\n');

test('subtests and their parents count, among the plain lines of a failed build', () => {
  expect(readFixture('go-test.jsonl')).toMatchObject({
    format: 'go-test-json',
    tests: 2,
    failures: [{ places: [{ path: 'example.com/shop/b/b_test.go', line: 3 }] }, { message: 'A subtest failed.' }],
    problem: '`example.com/shop/a` failed to load or build: a/a_test.go:3:27: undefined: nope',
  });
  expect(outcomesOf(fixtureText('go-test.jsonl'))).toEqual([
    'unloaded example.com/shop/a',
    'failed example.com/shop/b › TestB/s',
    'failed example.com/shop/b › TestB',
  ]);
});

test('a failed build is read from the events of Go 1.24', () => {
  const build = '{"ImportPath":"shop","Action":"build-output","Output":"a.go:1:2: undefined: x\\n"}';
  const report = readReport(
    `${build}\n${events(['start'], ['output', undefined, 'FAIL\tshop [build failed]\n'], ['fail'])}`,
  );
  expect(report.problem).toBe('`shop` failed to load or build: a.go:1:2: undefined: x');
});

test('a test that its package outlives has failed', () => {
  const timedOut = events(['run', 'TestA'], ['output', 'TestA', 'panic: test timed out\n'], ['fail']);
  expect(readReport(timedOut)).toMatchObject({ failed: 1, failures: [{ message: 'panic: test timed out' }] });
});

test('a run that was cut off is no pass', () => {
  const cut = `${events(['run', 'TestA'], ['pass', 'TestA'], ['run', 'TestB'])}\n{"Action":"out`;
  expect(readReport(cut)).toMatchObject({ tests: 1, problem: expect.stringContaining('cut off') });
  expect(outcomesOf(cut)).toEqual(['passed shop › TestA', 'failed shop › TestB']);
});

test('a test that passes when it is run again is flaky', () => {
  const rerun = events(['run', 'TestA'], ['fail', 'TestA'], ['fail'], ['run', 'TestA'], ['pass', 'TestA'], ['pass']);
  expect(readReport(rerun).failures).toMatchObject([{ flaky: true }]);
});
