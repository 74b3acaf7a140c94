interface ReportBase {
    file: string;
    format: string;
}
export interface FailedTest {
    name: string;
    message: string;
    /** Places that the report names for the failure, best first, with paths as the report wrote them. */
    places: {
        path: string;
        line?: number;
    }[];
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
    /** Its only problem is that it has no cases. */
    empty?: boolean;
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
/** Line number to whether it ran. A line that cannot run is absent. */
export type LineHits = Pick<ReadonlyMap<number, boolean>, 'has' | 'get'>;
export interface CoverageReport extends ReportBase {
    kind: 'coverage';
    covered: number;
    total: number;
    /** What `covered` and `total` count, where it is not lines. */
    unit?: 'statements';
    /** By path, as the report wrote it. */
    lines: Map<string, LineHits>;
}
export interface Benchmark {
    name: string;
    value: number;
    unit: string;
    /** The scatter of other rows, such as their standard deviation: no measure of speed. */
    spread?: boolean;
}
export interface BenchmarkReport extends ReportBase {
    kind: 'benchmarks';
    tool?: string;
    /** One for each result row, so a name can repeat. */
    benchmarks: Benchmark[];
    /** Why these may not be all: the run failed, or a benchmark gave no result. */
    problem?: string;
}
/** Empty, cut off, oversized, unknown, from a failed scan, or a glob that matched nothing. */
export interface UnreadableReport extends ReportBase {
    kind: 'unreadable';
    error: string;
}
export type CiReport = TestReport | ScanReport | CoverageReport | BenchmarkReport | UnreadableReport;
export {};
