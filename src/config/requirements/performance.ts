import { wording } from '../../text/wordings.js';
import type { BuiltInRequirement } from './definition.js';

export const PERFORMANCE: BuiltInRequirement[] = [
  {
    id: 'benchmarks',
    requiredBy: ['perf-optimizer', 'performance lens'],
    core: true,
    category: 'quality',
    shows: 'measurements',
    report: { kind: 'benchmarks' },
    fix: 'Give numbers from before and after, with units, as in `120 ms → 45 ms`.',
  },
  {
    id: 'profiling',
    requiredBy: ['perf-optimizer'],
    category: 'quality',
    sections: ['profiling', 'profile', 'flame graph', 'flamegraph'],
    passages: [
      wording(/\bprofil(?:ing|er|ed)\b/i, 'Profiling put most of the time in the parser.'),
      wording(/\b(?:cpu|heap|memory|the|a) profile\b/i, 'A heap profile showed many copies of each row.'),
      wording(/\bflame ?graph/i, 'The flame graph is mostly JSON parsing.'),
      wording(/\b(?:pprof|py-spy|callgrind|perf record|samply)\b/i, 'pprof puts 60% of the time in the lock.'),
    ],
    fix: 'Say what a profile showed about where the time or memory went.',
  },
  {
    id: 'performance-tests',
    requiredBy: ['perf-optimizer'],
    category: 'testing',
    when: 'code',
    files: [
      'bench',
      'benches',
      'benchmark',
      'benchmarks',
      'perf',
      '*[._-]{bench,benchmark,perf}*',
      '{bench,perf}*.*',
      '*Benchmark*',
      '*load[._-]test*',
      '**/{test,tests}/**/*{perf,load}*',
    ],
    'added-lines': [
      wording(/^func Benchmark/, 'func BenchmarkTotal(b *testing.B) {'),
      wording(/(?:#\[bench\]|criterion_group!)/, 'criterion_group!(benches, total);'),
      wording(/@Benchmark\b/, '@Benchmark'),
      wording(/\bbench(?:mark)?\(/, "bench('total', () => {"),
    ],
    sections: ['performance tests', 'performance test', 'load test', 'perf test'],
    passages: [wording(/\b(?:performance|perf|load|stress) tests?\b/i, 'The nightly load test covers this path.')],
    fix: 'Add a benchmark or load test that would catch this getting slow again.',
  },
  {
    id: 'performance-budget',
    requiredBy: ['performance lens'],
    category: 'quality',
    sections: ['performance budget', 'budget', 'slo'],
    passages: [
      wording(/\b(?:budget|SLO)\b/i, 'The budget for this page is 200 ms.'),
      wording(/\b(?:must|should) (?:stay|remain|be) (?:under|below|within) \d/i, 'A search must stay under 50 ms.'),
    ],
    fix: 'State the limit that this must stay within, as in `p95 under 200 ms`.',
  },
];
