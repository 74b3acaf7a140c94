interface ReportBase {
  file: string;
  format: string;
}

export interface FailedTest {
  name: string;
  message: string;
  /** Places that the report names for the failure, best first, with paths as the report wrote them. */
  places: { path: string; line?: number }[];
}

export interface TestReport extends ReportBase {
  kind: 'tests';
  tests: number;
  failed: number;
  skipped: number;
  /** The first of the failures; `failed` counts them all. */
  failures: FailedTest[];
  /** Why this is no pass even with no failed case: it ran nothing, or only its header reports a failure. */
  problem?: string;
}

export interface ScanResult {
  level: 'error' | 'warning' | 'note';
  rule: string;
  message: string;
  path?: string;
  line?: number;
}

export interface ScanReport extends ReportBase {
  kind: 'scan';
  tool: string;
  errors: number;
  warnings: number;
  notes: number;
  /** Active results only: none that is suppressed or absent from the baseline. */
  results: ScanResult[];
}

export interface CoverageReport extends ReportBase {
  kind: 'coverage';
  covered: number;
  total: number;
  /** Path, as the report wrote it, to line number to whether it ran. */
  lines: Map<string, Map<number, boolean>>;
}

export interface Benchmark {
  name: string;
  value: number;
  unit: string;
}

export interface BenchmarkReport extends ReportBase {
  kind: 'benchmarks';
  benchmarks: Benchmark[];
}

/** Empty, cut off, oversized, unknown, from a failed scan, or a glob that matched nothing. */
export interface UnreadableReport extends ReportBase {
  kind: 'unreadable';
  error: string;
}

export type CiReport = TestReport | ScanReport | CoverageReport | BenchmarkReport | UnreadableReport;
