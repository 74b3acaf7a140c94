import { expect, test } from 'vitest';
import { casesOf, fixtureText, outcomesOf, readFixture, readReport } from '../../../support/ci-reports.js';

const totals = (passed, failed) => `test result: FAILED. ${passed} passed; ${failed} failed; 0 ignored`;

test('every binary counts, and a failure has its panic', () => {
  expect(readFixture('cargo-test.txt')).toMatchObject({
    format: 'cargo-test',
    tests: 5,
    skipped: 1,
    failures: [
      { name: 't::b', message: expect.stringMatching(/^assertion/), places: [{ path: 'src/lib.rs', line: 1 }] },
    ],
  });
  expect(casesOf(fixtureText('cargo-test.txt'))).toContainEqual({
    name: 'api',
    file: 'tests/api.rs',
    status: 'passed',
  });
});

test('`--quiet` is counted from its totals', () => {
  const quiet = `running 3 tests\n.F.\nfailures:\nfailures:\n    b\n${totals(2, 1)}`;
  expect(readReport(quiet)).toMatchObject({ tests: 3, failed: 1, failures: [{ name: 'b' }] });
});

test("a result that a test's own output hides is found in the list of failures", () => {
  const loud = `running 2 tests\ntest a ... hello\nok\ntest b ... boom\nFAILED\nfailures:\n    b\n${totals(1, 1)}`;
  expect(outcomesOf(loud)).toEqual(['passed a', 'failed b']);
});

test('what a failed test printed is no result', () => {
  const printed = `---- a stdout ----\ntest x ... ok\n${totals(9, 0)}`;
  const text = `running 1 test\ntest a ... FAILED\nfailures:\n${printed}\nfailures:\n    a\n${totals(0, 1)}`;
  expect(readReport(text)).toMatchObject({ tests: 1, failed: 1 });
});

test.each([
  ['error[E0425]: no `x`\nerror: could not compile `shop` (lib test)', /`shop` failed to load or build: error\[E0425/],
  ['running 2 tests\ntest a ... ok', /cut off/],
  ["running 1 test\n  process didn't exit successfully: `shop` (signal: 11, SIGSEGV)", /crashed \(signal: 11/],
])('%j is no pass', (text, problem) => {
  expect(readReport(text).problem).toMatch(problem);
});
