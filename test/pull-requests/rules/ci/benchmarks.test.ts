import { expect, test } from 'vitest';
import { parseCiReport } from '../../../../src/ci-reports/index.js';
import { judge } from '../../../support/judge.js';

const go = (...rows) => `goos: linux\n${rows.map(([name, time]) => `Benchmark${name} 100 ${time} ns/op\n`).join('')}`;
const list = (unit, value) => JSON.stringify([{ name: 'serve', unit, value }]);
const compare = (before, now) =>
  judge({ title: 'perf: x', facts: { baseline: [parseCiReport('a', before)], reports: [parseCiReport('b', now)] } });

test.each([
  ['another number of CPUs', go(['Render-4', 100]), go(['Render-2', 900]), 'CRITICAL'],
  ['one CPU, which Go leaves out', go(['Render/size-10', 100]), go(['Render/size-10-4', 900]), 'CRITICAL'],
  ['a list of CPUs', go(['R-2', 100], ['R-4', 50], ['R-8', 10]), go(['R-2', 100], ['R-4', 50], ['R-8', 20]), 'WARNING'],
  ['a rate that rose', list('ops/sec', 10), list('ops/sec', 90), undefined],
  ['a rate that fell', list('fps', 90), list('fps', 10), 'CRITICAL'],
  ['a time that is spelt out', list('milliseconds', 900), list('seconds', 2), 'CRITICAL'],
  ['a unit that may be better high', list('points', 10), list('points', 90), 'WARNING'],
])('a baseline with %s is compared', (_name, before, now, severity) => {
  const result = compare(before, now);
  expect(result.severity.benchmarks).toBe(severity);
  expect(result.requirements.find(({ id }) => id === 'benchmarks').evidence).toContain('compared with the baseline');
});

test('a baseline that shares no name warns, and verifies nothing', () => {
  const result = compare(go(['Old-4', 100]), go(['New-4', 900]));
  expect(result).toMatchObject({ status: { benchmarks: 'missing' }, severity: { benchmarks: 'WARNING' } });
});
