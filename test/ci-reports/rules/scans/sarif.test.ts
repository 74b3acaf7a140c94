import { expect, test } from 'vitest';
import { readFixture, readReport } from '../../../support/ci-reports.js';

const log = (...runs) => ({
  version: '2.1.0',
  runs: runs.map((run) => ({ tool: { driver: { name: 'lint' } }, ...run })),
});
const at = (artifactLocation, startLine) => ({
  locations: [{ physicalLocation: { artifactLocation, region: { startLine } } }],
});

test('a level comes from the result, its kind, the invocation or the rule, in that order', () => {
  const report = readFixture('rule-levels.sarif');
  expect(report).toMatchObject({ format: 'sarif', tool: 'lint', errors: 3, warnings: 1, notes: 3 });
  expect(report.results.map(({ rule, level }) => `${rule} ${level}`)).toEqual([
    'by-id error',
    'by-id/variant error',
    'by-index note',
    'packed error',
    'overridden note',
    'by-id note',
    'unlisted warning',
  ]);
});

test('suppressed and absent results do not count', () => {
  expect(readFixture('suppressed.sarif').results.map(({ rule }) => rule)).toEqual([
    'rejected',
    'under-review',
    'unchanged',
  ]);
});

test('a failed scan is unreadable, with its reason', () => {
  expect(readFixture('failed-scan.sarif')).toEqual({
    file: 'report',
    format: 'sarif',
    expected: 'scan',
    kind: 'unreadable',
    error: 'lint says that its scan failed: The rules could not be loaded.',
  });
});

test.each([
  ['null runs', { version: '2.1.0', runs: null }, /nothing was scanned/],
  ['no runs', log(), /nothing was scanned/],
  ['a run without results', log({}), /nothing was scanned/],
  ['one failed run of two', log({ results: [] }, { invocations: [{ executionSuccessful: false }] }), /scan failed/],
  ['an older version', { ...log({ results: [] }), version: '1.0.0' }, /SARIF 1.0.0/],
  ['an unknown level', log({ results: [{ level: 'severe' }] }), /level `severe`/],
  ['a result that is no object', log({ results: ['error'] }), /invalid at `runs.0.results.0`/],
])('%s is no clean scan', (_name, json, error) => {
  expect(readReport(json).error).toMatch(error);
});

test.each([{ results: [] }, { results: null, invocations: [{ executionSuccessful: true }] }])(
  '%j is a clean scan',
  (run) => {
    expect(readReport(log(run))).toMatchObject({ kind: 'scan', errors: 0, warnings: 0, notes: 0 });
  },
);

test('runs add up, and nulls and letter case do no harm', () => {
  const results = [{ level: 'Error', message: null, locations: null, ruleIndex: -1 }, { level: null }];
  expect(readReport(log({ results }, { results }))).toMatchObject({ errors: 2, warnings: 2 });
});

test('a place is found through artifacts, relative bases and escapes', () => {
  const run = {
    originalUriBaseIds: { WEB: { uri: 'web/' }, ROOT: { uri: 'file:///ci/' } },
    artifacts: [{ location: { uri: 'src/listed.ts' } }],
    results: [
      at({ index: 0 }, 1),
      at({ uri: 'my%20page.ts', uriBaseId: 'WEB' }, 2),
      at({ uri: './100%.ts', uriBaseId: 'ROOT' }, 0),
      at({ uri: 'file:///C:/ci/a.ts' }, 4),
    ],
  };
  expect(readReport(log(run)).results.map(({ path, line }) => [path, line])).toEqual([
    ['src/listed.ts', 1],
    ['web/my page.ts', 2],
    ['100%.ts', undefined],
    ['C:/ci/a.ts', 4],
  ]);
});

test('a message is filled in from its rule, and loses its links to related places', () => {
  const rules = [{ id: 'r', messageStrings: { taint: { text: '{0} comes from [user input](1).' } } }];
  const results = [{ ruleId: 'r', message: { id: 'taint', arguments: ['query'] } }];
  expect(readReport(log({ tool: { driver: { rules } }, results })).results[0].message).toBe(
    'query comes from user input.',
  );
});
