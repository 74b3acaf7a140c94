import { describe, expect, it } from 'vitest';
import { judge } from '../../support/judge.js';
import { changed, SOURCE_FILES, TEST_FILE } from '../../support/samples.js';

const files = [...SOURCE_FILES, TEST_FILE];
const withReports = (reports, { baseline, ...more } = {}) =>
  judge({ files, facts: { reports, baseline, workspace: '/ci/app' }, ...more });
const tests = (fields) => ({
  kind: 'tests',
  file: 'junit.xml',
  format: 'junit',
  tests: 3,
  failed: 0,
  skipped: 0,
  failures: [],
  ...fields,
});
const scan = (results, tool = 'Semgrep') => ({ kind: 'scan', file: 'scan.sarif', format: 'sarif', tool, results });
const coverage = (covered, lines = {}) => ({
  kind: 'coverage',
  file: 'lcov.info',
  format: 'lcov',
  covered,
  total: 100,
  lines: new Map(Object.entries(lines).map(([path, hits]) => [path, new Map(hits)])),
});
const bench = (value, unit) => ({
  kind: 'benchmarks',
  file: 'bench.txt',
  format: 'bench',
  benchmarks: [{ name: 'export', value, unit }],
});

describe('test reports', () => {
  it('verify passing tests', () => {
    expect(withReports([tests()]).status['tests-pass']).toBe('verified');
  });

  it.each([
    ['/ci/app/test/other.test.ts', 'test/other.test.ts:7'],
    ['/home/runner/work/app/app/test/other.test.ts', 'test/other.test.ts:7'],
    ['export.test.ts', 'test/export.test.ts:7'],
    ['C:\\build\\test\\export.test.ts', 'test/export.test.ts:7'],
    ['/usr/lib/node/assert.js', 'junit.xml'],
  ])('place a failure in %s at %s', (path, location) => {
    const result = withReports([
      tests({ failed: 1, failures: [{ name: 'keeps', message: 'expected 3\nat x', places: [{ path, line: 7 }] }] }),
    ]);
    expect(result.status['tests-pass']).toBe('contradicted');
    expect(result.findings).toEqual([
      expect.objectContaining({ severity: 'CRITICAL', location, description: '`keeps` failed: expected 3' }),
    ]);
  });

  it('are never a pass when unreadable, whatever the checks say', () => {
    const reports = [tests(), { kind: 'unreadable', file: 'b.xml', format: 'junit', error: 'It is cut off.' }];
    const result = judge({ files, facts: { reports, checks: [{ name: 'test', outcome: 'passed' }] } });
    expect(result).toMatchObject({ verdict: 'REJECTED', status: { 'tests-pass': 'missing' } });
    expect(result.findings[0].description).toBe('`b.xml` is no usable CI report: It is cut off.');
  });

  it('do not block a docs change whose tests were skipped', () => {
    const result = withReports([{ kind: 'unreadable', file: '*.xml', format: 'unknown', error: 'No match.' }], {
      title: 'docs: x',
      files: [changed('README.md')],
    });
    expect(result).toMatchObject({ verdict: 'APPROVED', severity: { 'ci-report': 'WARNING' } });
  });

  it('let one empty suite among others pass with a warning, but not a failed one', () => {
    const empty = tests({ file: 'b.xml', tests: 0, empty: true, problem: 'The report has no test cases.' });
    expect(withReports([tests(), empty]).severity['ci-report']).toBe('WARNING');
    expect(withReports([empty]).verdict).toBe('REJECTED');
    expect(
      withReports([tests(), tests({ file: 'b.xml', tests: 0, problem: 'Its header reports a failure.' })]).verdict,
    ).toBe('REJECTED');
  });
});

describe('scans', () => {
  const error = (path, line) => ({ level: 'error', rule: 'sqli', message: 'Injection', path, line });

  it.each([
    ['a changed line', [], error('src/export.ts', 10), 'CRITICAL'],
    ['an old line of a changed file', [], error('src/export.ts', 99), 'WARNING'],
    ['an old line, where a scan is required', ['security'], error('src/export.ts', 99), 'CRITICAL'],
    ['an old line of what may be a namesake', ['security'], error('export.ts', 99), 'WARNING'],
    ['another file', ['security'], error('src/other.ts', 10), undefined],
    ['a namesake in another folder', ['security'], error('lib/src/export.ts', 10), undefined],
  ])('weigh an error on %s', (_, labels, result, severity) => {
    expect(withReports([scan([result])], { labels }).severity['security-scan']).toBe(severity);
  });

  it("verify a security scan, unless it is a linter's", () => {
    expect(withReports([scan([])], { labels: ['security'] }).status['security-scan']).toBe('verified');
    expect(withReports([scan([], 'ESLint')], { labels: ['security'] }).status['security-scan']).toBe('missing');
  });
});

describe('coverage', () => {
  const report = coverage(80, {
    '/ci/app/src/export.ts': [
      [10, true],
      [50, false],
    ],
    'src/rows.ts': [[10, false]],
  });

  it('is given for the changed lines', () => {
    const result = withReports([report]);
    expect(result.notes).toEqual(['Coverage is 80%. Changed lines: 1 of 2 covered (50%).']);
    expect(result.findings).toEqual([expect.objectContaining({ severity: 'INFO', location: 'src/rows.ts:10' })]);
  });

  it('warns of a drop against the baseline, and blocks only past a limit', () => {
    expect(withReports([report], { baseline: [coverage(85)] }).severity.coverage).toBe('WARNING');
    for (const limit of ['min-coverage: 81', 'min-changed-coverage: 51', 'max-coverage-drop: 4']) {
      const config = `overrides:\n  - { id: coverage, report: { ${limit} } }`;
      expect(withReports([report], { baseline: [coverage(85)], config }).status.coverage).toBe('contradicted');
    }
  });
});

describe('benchmarks', () => {
  const budget = 'overrides:\n  - { id: benchmarks, report: { max-regression: 20 } }';

  it.each([
    [bench(1.2, 'ms'), bench(900, 'us'), undefined, 'WARNING'],
    [bench(3, 'ms'), bench(900, 'us'), undefined, 'CRITICAL'],
    [bench(1.5, 'ms'), bench(900, 'us'), budget, 'CRITICAL'],
    [bench(900, 'us'), bench(1.5, 'ms'), budget, undefined],
    [bench(50, 'ops/s'), bench(100, 'ops/s'), budget, 'CRITICAL'],
    [bench(200, 'ops/s'), bench(100, 'ops/s'), budget, undefined],
  ])('compare across units (case %#)', (now, before, config, severity) => {
    expect(withReports([now], { title: 'perf: x', baseline: [before], config }).severity.benchmarks).toBe(severity);
  });
});
