import { expect, test } from 'vitest';
import { parseConfig } from '../../../src/config/parse.js';
import { IssueIndex, LabelHistory, labelFilter } from '../../../src/research/index.js';
import { ABOUT_EXPORT, labelledIssues } from '../../support/labelled.js';

const allowing = (...globs) => labelFilter(parseConfig(`issues: { suggest-labels: ${JSON.stringify(globs)} }`));

function historyOf(issues) {
  const index = new IssueIndex();
  const history = new LabelHistory(index);
  for (const [at, issue] of issues.entries())
    for (const store of [index, history]) store.set({ number: at + 1, ...issue });
  return history;
}

const suggest = (issues, issue = ABOUT_EXPORT) => historyOf(issues).suggest({ labels: [], ...issue }, allowing('*'));

test('an issue gets the labels of its neighbours, but not one that the test shows to be chance', async () => {
  expect(await suggest(labelledIssues())).toEqual(['area/export']);
});

test.each([
  [['good first issue'], []],
  [['area/export'], ['area/export']],
])('a label that is named alone can still fail its test: %j', async (globs, expected) => {
  // Three in five have it, whatever they are about.
  const issues = labelledIssues(80).map(({ labels: [area], ...issue }, at) => ({
    ...issue,
    labels: at % 5 < 3 ? [area, 'good first issue'] : [area],
  }));
  expect(await historyOf(issues).suggest({ labels: [], ...ABOUT_EXPORT }, allowing(...globs))).toEqual(expected);
});

test('an issue that is like no other gets none', async () => {
  expect(await suggest(labelledIssues(), { title: 'Dark theme', body: 'It is too bright.' })).toEqual([]);
});

test('a few right answers are not enough', async () => {
  expect(await suggest(labelledIssues(10))).toEqual([]);
});

test('a label that all the neighbours carry is not used if it has often been wrong', async () => {
  const moving = labelledIssues(120).map((issue, at) => ({ ...issue, labels: [`sprint ${Math.floor(at / 12) % 2}`] }));
  expect(await suggest(moving)).toEqual([]);
});

test("nothing is learnt from a bot's labels, and they do not crowd out people's", async () => {
  const byBot = (labels) => labelledIssues().map((issue) => ({ ...issue, labels, botLabels: labels }));
  expect(await suggest(byBot(['area/Bot']))).toEqual([]);
  expect(await suggest([...labelledIssues(), ...byBot(['area/Bot']).slice(0, 30)])).toEqual(['area/export']);
});

test('a replay knows only the issues before each, in whatever order they came', () => {
  const numbered = labelledIssues().map((issue, at) => ({ ...issue, number: at + 1 }));
  const whole = historyOf(numbered.toReversed()).replay(allowing('area/*'));
  expect([whole.suggested.get(9), whole.suggested.get(39)]).toEqual([[], ['area/export']]);
  expect(whole.tests).toMatchObject([
    { issues: 20, leastShare: expect.any(Number) },
    { issues: 20, leastShare: expect.any(Number) },
  ]);
});

test.each([
  ['A-*', 'a-diagnostics', true],
  ['c: *', 'c: Design / UI', true],
  ['area*', 'area/cli/flags', true],
  ['area', 'area/cli', false],
  ['{A,T}-*', 'T-docs', true],
  ['*', '..', true],
  ['*', 'quality:ready', false],
  ['*', 'archetype:perf-optimizer', false],
])('%s allows %s: %s', (glob, label, allowed) => {
  expect(allowing(glob)(label)).toBe(allowed);
});
