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
      /\bprofil(?:ing|er|ed)\b/i,
      /\b(?:cpu|heap|memory|the|a) profile\b/i, // a heap profile
      /\bflame ?graph/i,
      /\b(?:pprof|py-spy|callgrind|perf record|samply)\b/i,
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
    'added-lines': [/^func Benchmark|#\[bench\]|@Benchmark\b|\bbench(?:mark)?\(|criterion_group!/],
    sections: ['performance tests', 'performance test', 'load test', 'perf test'],
    passages: [/\b(?:performance|perf|load|stress) tests?\b/i],
    fix: 'Add a benchmark or load test that would catch this getting slow again.',
  },
  {
    id: 'performance-budget',
    requiredBy: ['performance lens'],
    category: 'quality',
    sections: ['performance budget', 'budget', 'slo'],
    passages: [/\bbudget\b|\bSLO\b|\b(?:must|should) (?:stay|remain|be) (?:under|below|within) \d/i],
    fix: 'State the limit that this must stay within, as in `p95 under 200 ms`.',
  },
];
