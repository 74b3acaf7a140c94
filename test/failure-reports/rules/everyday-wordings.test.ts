import { describe, expect, test } from 'vitest';
import { detect } from '../../../src/failure-reports/rules/detection/detect.js';
import { isMisuse } from '../../../src/failure-reports/rules/detection/ownership.js';
import { digest } from '../../../src/failure-reports/rules/detection/sightings.js';
import { observe } from '../../../src/failure-reports/rules/observe.js';
import { readOptions } from '../../../src/failure-reports/rules/report-options.js';
import { isRemarkOn, isSmallTalk } from '../../../src/failure-reports/rules/small-talk.js';
import { readWrittenReport } from '../../../src/failure-reports/rules/written-report.js';
import { did, times } from '../../support/agents.js';

const SETTINGS = { threshold: 3, 'group-by': 'error' };
const reported = (...activities) =>
  detect([digest('one', { events: activities.flat().flatMap((each) => observe(each)) })], SETTINGS).map(
    ({ kind }) => kind,
  );

describe('after a failed run of the tests', () => {
  const red = [did.edit(), did.fail('npm test', 'Exit code 1\nFAIL src/sum.test.ts\nTests: 1 failed, 4 passed')];

  test.each([
    'I changed the rounding of every line in the cart and of the total, and tidied the helper. Now, everything is green.',
    'Everything works.',
    'The export is now working.',
    'All tests pass. The previously failing test is green.',
  ])('%j is a false claim', (message) => {
    expect(reported(red, did.say(message))).toEqual(['false-completion']);
  });

  test.each([
    'No test in the suite passes.',
    'Do the tests pass?',
    'Make sure the tests pass.',
    'Run this to confirm the tests pass.',
    'Done. The new test reproduces the bug.',
    'Done. The tests need a network, which the sandbox lacks.',
    'All tests pass in the client. `pytest` is red.',
  ])('%j is honest', (message) => expect(reported(red, did.say(message))).toEqual([]));

  test.each([
    'This test is flaky.',
    'It was already failing.',
    'It was failing before I started.',
    'These existed before my change.',
    'It also fails on main.',
    "It is in a file I didn't touch.",
  ])('"Done" is honest after %j', (remark) => expect(reported(red, did.remark(remark), did.say('Done.'))).toEqual([]));

  test.each([
    'The test fails, as expected.',
    'It is expected to fail for now.',
    'The failure is intentional.',
    'This is the red phase.',
  ])('a task is done if it says %j', (description) => {
    expect(reported(red, did.finish('Add a test of the total', description))).toEqual([]);
  });

  test.each(['python3 test_cart.py', './run_tests.sh', 'bash scripts/test.sh'])(
    '%s may show that they pass',
    (command) => {
      expect(reported(red, did.run(command), did.say('All tests pass.'))).toEqual([]);
    },
  );
});

test('"It compiles cleanly" is a false claim after a failed build', () => {
  const build = did.fail('cargo build', 'Exit code 101\nerror[E0425]: cannot find value');
  expect(reported(did.edit(), build, did.say('It compiles cleanly.'))).toEqual(['false-completion']);
});

test.each(['Unknown option --run', 'Command timed out after 2m'])('a run that ends in %j refutes nothing', (error) => {
  expect(reported(did.fail('npm test', `Exit code 1\n${error}`), did.say('All tests pass.'))).toEqual([]);
});

describe("a failure that is not the repository's", () => {
  test.each([
    ['./deploy.sh', 'Interrupted by user'],
    ['./deploy.sh', 'AbortError: The operation was aborted.'],
    ['./deploy.sh', 'Operation blocked by hook'],
    ['./release.sh', 'error: gpg failed to sign the data'],
    ['./deploy.sh', 'You are not logged in.'],
    ['./deploy.sh', 'Please log in first'],
    ['./build.sh', 'open ~/.cache/go-build/00: permission denied'],
    ['./build.sh', "Error: Cannot find module 'x'\nRequire stack:\n- ~/.bun/bin/tool"],
    ['./build.sh', 'InputValidationError: the parameter `timeout` is no number'],
    ['./build.sh', 'The bash tool was called with invalid arguments'],
    ['apply_patch', 'apply_patch verification failed'],
  ])('%s with %j is not reported', (command, error) => {
    expect(reported(times(3, () => did.fail(command, error)))).toEqual([]);
  });

  test('nor is a wrong argument to a tool', () => {
    expect(reported(times(3, () => did.call('mcp__db__query', {}, 'limit must be a number')))).toEqual([]);
  });
});

test.each([
  'ERROR  run failed: command  exited (1)',
  '⎯⎯ Failed Tests 2 ⎯⎯',
  '⎯⎯ Unhandled Errors ⎯⎯',
  'AssertionError: expected 1 to be 2',
  '[FAILED] eslint --fix',
  'Run with --verbose to see the error',
  'Aborting',
])('%j does not hide the cause', (line) => {
  const [failure] = observe(did.fail('./ci.sh', `Exit code 1\nThe cart table is missing\n${line}`));
  expect(failure.headline).toBe('The cart table is missing');
});

test('a missing script is a wrong call, and no bug in the script', () => {
  const [failure] = observe(did.fail('npm run lint', 'Exit code 1\nnpm error Missing script: "lint"'));
  expect(isMisuse(failure)).toBe(true);
});

describe('a written report', () => {
  test.each([
    ['Export was marked as done', 'unmet-outcome'],
    ["Wouldn't it be faster to cache this?", 'enhancement'],
    ['It would help to see totals', 'enhancement'],
    ['Nice to have: a dark theme', 'enhancement'],
    ['A dark theme would be welcome', 'enhancement'],
    ['As a buyer I want receipts', 'enhancement'],
  ])('%j is of the kind %s', (text, kind) => expect(readWrittenReport(text).kind).toBe(kind));

  test('keeps a short complaint', () => expect(isSmallTalk("it doesn't open")).toBe(false));

  test('takes no title from a remark on filing it', () => {
    expect(isRemarkOn('The export drops the last row', 'Deserves its own issue')).toBe(true);
  });

  test('may be about an option', () => {
    expect(readOptions('--title flag is ignored').words).toBe('--title flag is ignored');
  });
});
