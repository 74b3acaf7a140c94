import { expect, test } from 'vitest';
import { inBaseUnit } from '../../../src/model/benchmark-units.js';
import { readReport } from '../../support/ci-reports.js';

const lines = (...rows) => rows.join('\n');
const rowsOf = (report) => report.benchmarks.map(({ name, value, unit }) => `${name} = ${value} ${unit}`);

test.each([
  [
    'go',
    lines(
      'goos: linux',
      'BenchmarkAdd',
      'BenchmarkAdd/small-4 \t 1000 \t 12.5 ns/op \t 16 B/op \t 1 allocs/op',
      'BenchmarkCopy-4 \t 10 \t 3.000 hits/op \t 99 ns/op',
      'BenchmarkLoud-4 \t warming the cache',
      '   200 \t 7 ns/op',
      'PASS',
      'Benchmark results saved',
    ),
    ['BenchmarkAdd/small-4 = 12.5 ns/op', 'BenchmarkCopy-4 = 99 ns/op', 'BenchmarkLoud-4 = 7 ns/op'],
  ],
  [
    'go',
    lines('pkg: shop/a', 'BenchmarkAdd 1 1 ns/op', 'BenchmarkOwn 1 2 ns/op', 'pkg: shop/b', 'BenchmarkAdd 1 3 ns/op'),
    ['shop/a.BenchmarkAdd = 1 ns/op', 'BenchmarkOwn = 2 ns/op', 'shop/b.BenchmarkAdd = 3 ns/op'],
  ],
  [
    'cargo',
    lines(
      'test unit::adds ... ignored',
      'test cart::add   ... bench:       1,204.50 ns/iter (+/- 31.02) = 850 MB/s',
      'test big cart ... Warning: too few samples',
      'bench:   88 cycles/iter (+/- 1)',
    ),
    ['cart::add = 1204.5 ns/iter', 'big cart = 88 cycles/iter'],
  ],
  [
    'criterion',
    lines(
      'cart/a name too long for its column',
      '                 time:   [1.10 µs 1.20 µs 1.30 µs]',
      '                 thrpt:  [1.0 GiB/s 1.1 GiB/s 1.2 GiB/s]',
      '          change:',
      '                 time:   [-2.1% -1.0% +0.3%] (p = 0.2 > 0.05)',
      '\u001b[32mcart/add\u001b[0m   time:   [990.0 ps \u001b[1m1.01 ns\u001b[0m 1.02 ns]',
    ),
    ['cart/a name too long for its column = 1.2 µs', 'cart/add = 1.01 ns'],
  ],
  [
    'criterion',
    lines(
      '{"reason":"benchmark-complete","id":"add","typical":{"estimate":4.5,"unit":"ns"}}',
      '{"reason":"group-complete","benchmarks":["add"]}',
      '{"reason":"benchmark-complete","id":"sum","typical":{"estimate":9,"unit":"ns"}}',
    ),
    ['add = 4.5 ns', 'sum = 9 ns'],
  ],
  [
    'pytest-benchmark',
    { machine_info: {}, benchmarks: [{ name: 'test_add', fullname: 'a.py::test_add', stats: { mean: 0.25 } }] },
    ['a.py::test_add = 0.25 s'],
  ],
  [
    'jmh',
    [
      {
        benchmark: 'shop.Cart.add',
        params: { size: '10' },
        primaryMetric: { score: 5, scoreError: 'NaN', scoreUnit: 'ops/ms' },
      },
    ],
    ['shop.Cart.add size=10 = 5 ops/ms'],
  ],
  [
    'google-benchmark',
    '{"context": {}, "benchmarks": [{"name": "BM_Add", "real_time": 3, "time_unit": "us", "a": NaN, "b": -Infinity}]}',
    ['BM_Add = 3 us'],
  ],
  ['hyperfine', { results: [{ command: 'shop --help', mean: 0.04 }] }, ['shop --help = 0.04 s']],
  [
    'vitest',
    { files: [{ groups: [{ fullName: 'a.bench.ts > cart', benchmarks: [{ name: 'add', mean: 2 }] }] }] },
    ['a.bench.ts > cart > add = 2 ms'],
  ],
])('reads %s (%#)', (tool, content, rows) => {
  const report = readReport(content);
  expect(report).toMatchObject({ format: 'bench', tool });
  expect(rowsOf(report)).toEqual(rows);
  expect(report.problem).toBeUndefined();
});

test('marks the aggregates of Google Benchmark that measure scatter, and leaves out curve fits', () => {
  const aggregate = (name, more) => ({ name, aggregate_name: name, ...more });
  const benchmarks = [aggregate('median', { real_time: 5 }), aggregate('stddev', { real_time: 1 }), aggregate('BigO')];
  expect(readReport({ context: {}, benchmarks }).benchmarks).toEqual([
    { name: 'median', value: 5, unit: 'ns' },
    { name: 'stddev', value: 1, unit: 'ns', spread: true },
  ]);
});

test.each([
  lines('BenchmarkAdd 1 1 ns/op', '--- FAIL: BenchmarkSum', 'FAIL'),
  lines('test add ... bench: 1 ns/iter (+/- 0)', 'test sum ... ', 'error: bench failed'),
  {
    context: {},
    benchmarks: [
      { name: 'a', real_time: 1 },
      { name: 'b', real_time: 0, error_occurred: true },
    ],
  },
])('a run that failed part-way keeps its results and has a problem (%#)', (content) => {
  const report = readReport(content);
  expect(report.benchmarks).toHaveLength(1);
  expect(report.problem).toMatch(/run failed|gave no result/);
});

test.each([
  [lines('BenchmarkAdd 1 1 ns/op', 'BenchmarkSum 1 12 ns/'), /cut off: `BenchmarkSum`/],
  [lines('test add ... bench: 1 ns/iter (+/- 0)', 'test sum ... bench: 1,2'), /cut off: `sum`/],
  ['Benchmarking add: Warming up for 3.0000 s', /cut off: `add`/],
  [lines('goos: linux', 'PASS'), /no benchmark results/],
  [{ machine_info: {}, benchmarks: [] }, /no benchmark results/],
  [{ machine_info: {}, benchmarks: [{ name: 'a' }] }, /invalid at `benchmarks.0.stats`/],
])('%j is unreadable', (content, error) => {
  expect(readReport(content).error).toMatch(error);
});

test.each([
  [2, 'µs', { value: 2000, unit: 'ns', higherIsBetter: false }],
  [3, 'ms/op', { value: 3e6, unit: 'ns', higherIsBetter: false }],
  [4, 'ops/ms', { value: 4000, unit: 'ops/s', higherIsBetter: true }],
  [5, 'cycles/iter', { value: 5, unit: 'cycles/iter', higherIsBetter: false }],
])('%d %s has a base unit', (value, unit, base) => {
  expect(inBaseUnit({ value, unit })).toEqual(base);
});

test('a plain list of name, unit and value is read, with its values quoted or not', () => {
  const benchmarks = [
    { name: 'load', unit: 'ms', value: 12 },
    { name: 'serve', unit: 'req/s', value: 70 },
  ];
  const report = readReport([benchmarks[0], { ...benchmarks[1], value: '70', range: '3' }]);
  expect(report).toEqual({ file: 'report', format: 'bench', kind: 'benchmarks', tool: 'custom', benchmarks });
});
