import { expect, test } from 'vitest';
import { parseCiReport } from '../../../../src/ci-reports/index.js';
import { judge } from '../../../support/judge.js';
import { SOURCE_FILES, TEST_FILE } from '../../../support/samples.js';

const pass = (name) => `<testcase classname="cart" name="${name}"/>`;
const fail = (name) => `<testcase classname="cart" name="${name}"><failure message="timeout"/></testcase>`;
const junit = (...cases) => `<testsuite>${cases.join('')}</testsuite>`;
const weigh = (...texts) =>
  judge({
    files: [...SOURCE_FILES, TEST_FILE],
    facts: { reports: texts.map((text) => parseCiReport('report', text)) },
  });

test('a test that passes on a retry warns once, and counts once', () => {
  const result = weigh(junit(fail('total'), fail('total'), pass('tax'), pass('total')));
  expect(result.findings).toMatchObject([{ severity: 'WARNING', description: expect.stringContaining('is flaky') }]);
  expect(result.requirements.find(({ id }) => id === 'tests-pass')).toMatchObject({
    status: 'verified',
    evidence: '2 tests passed, 1 of them only on a retry.',
  });
});

test('a test that passes on a retry does not contradict "All tests pass"', () => {
  const reports = [parseCiReport('report', junit(fail('total'), pass('total')))];
  expect(judge({ body: 'All tests pass.', facts: { reports } }).claims).toMatchObject([{ status: 'verified' }]);
});

test('a flaky test hides no failure', () => {
  const { findings } = weigh(junit(fail('total'), fail('tax'), pass('total')));
  expect(findings.map(({ severity }) => severity)).toEqual(['CRITICAL', 'WARNING']);
});

test("a pass in another job's report is no retry", () => {
  expect(weigh(junit(fail('total')), junit(pass('total'))).verdict).toBe('REJECTED');
});

test.each([
  ['1..3\nok 1', 'missing'],
  ['<TestRun><Results>', 'missing'],
  ['SF:a.c\nDA:1,1\n', 'verified'],
])('beside passed tests, the broken report %j leaves them %s', (text, status) => {
  expect(weigh(junit(pass('tax')), text)).toMatchObject({ verdict: 'REJECTED', status: { 'tests-pass': status } });
});
