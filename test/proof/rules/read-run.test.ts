import { expect, it } from 'vitest';
import { failures } from '../../../src/languages/javascript/failures.js';
import { readRun } from '../../../src/proof/rules/read-run.js';
import { TestSources } from '../../../src/proof/rules/test-source.js';
import { factsOf } from './support.js';

const reader = {
  name: 'vitest',
  root: '/repo',
  files: ['a.test.js'],
  isCustom: false,
  failures,
  change: factsOf({}),
  sources: new TestSources([], 'after'),
  locate: ({ file }) => (file ? false : 'a.test.js'),
  fromRoot: (path) => (path.endsWith('.js') ? path : undefined),
  readCode: () => '',
  findsNothing: /^No test files found/m,
  outsideErrors: /Unhandled Errors/,
};
const caseOf = (title, status, more) => ({
  name: `box ${title}`,
  status,
  details: { title, isOutsideTests: false, error: 'TypeError: no lid', frames: [{ path: 'box.js' }] },
  ...more,
});
const PASSED = [caseOf('opens', 'passed')];
const read = (remains, more) => readRun({ output: '', exitCode: 1, ...remains }, { ...reader, ...more });

it.each([
  ['is stopped', { stoppedBecause: 'it did not end' }, 'trouble', 'hang', /did not end/],
  ['dies without a word', {}, 'trouble', 'crash', /code 1/],
  ['dies half-way', { cases: PASSED, isCutOff: true, exitCode: 0 }, 'trouble', 'crash', /code 0/],
  [
    'has an unhandled error',
    { cases: PASSED, output: 'Error: logged\nUnhandled Errors\nError: oops' },
    'trouble',
    'crash',
    /oops/,
  ],
  ['is red for no known reason', { cases: PASSED, output: 'Error: logged' }, 'trouble', 'unknown', /no test failed/],
  ['is not installed', { exitCode: 127 }, 'obstacle', 'not-installed', /vitest is not installed/],
  ['lacks a package', { output: "Error: Cannot find module 'x'\n}" }, 'obstacle', 'not-installed', /module 'x'/],
  [
    'leaves the file out',
    { cases: [], output: 'No test files found\nreport written' },
    'obstacle',
    'unknown',
    /does not include/,
  ],
])('a runner that %s', (_, remains, where, kind, message) => {
  const { trouble, obstacles } = read(remains);
  expect(where === 'trouble' ? trouble : obstacles[0].failure).toMatchObject({
    kind,
    message: expect.stringMatching(message),
  });
});

it('says that the output of a command was cut', () => {
  expect(read({ wasOutputCut: true }, { isCustom: true }).obstacles[0].failure.message).toMatch(/cut at 64 MB/);
});

it('takes a failed hook for an obstacle to its suite, and not for a test', () => {
  const run = read({ cases: [caseOf('"before each" hook for "opens"', 'failed')] });
  expect([run.tests.size, run.obstacles]).toMatchObject([0, [{ suite: 'box ', failure: { kind: 'thrown' } }]]);
});

it("leaves out other files' tests, and their failures", () => {
  const run = read({ cases: [...PASSED, caseOf('other', 'failed', { file: 'b.test.js' })] });
  expect([[...run.tests.values()].map(({ title }) => title), run.trouble]).toEqual([['opens'], undefined]);
});

it('takes the failure of a file whose tests ran for that of a hook', () => {
  expect(read({ cases: [...PASSED, caseOf('a.test.js', 'failed')] }).obstacles).toMatchObject([{ suite: '' }]);
});
