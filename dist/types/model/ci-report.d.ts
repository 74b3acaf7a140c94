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
    /** The same test passed later in the same report. */
    flaky?: true;
}
export interface TestCase {
    /** With its suites, class or package. A name repeats when its test was retried, or when two tests share it. */
    name: string;
    /** As the report wrote it, so it may be absolute. */
    file?: string;
    status: 'passed' | 'failed' | 'skipped';
    /** Why it failed. */
    message?: string;
    /** It stands for a file, package or crate that failed to load or build. */
    loadFailure?: true;
    /** Where the reader was asked for them. */
    details?: CaseDetails;
}
/** What it takes to run a case again, and to tell why it failed. */
export interface CaseDetails {
    /** Its own name, without its suites, class or package. */
    title: string;
    /** It stands for a file, a suite or a package that failed outside its tests. */
    isOutsideTests: boolean;
    /** The error as the runner wrote it, with its type where the report gives that. */
    error: string;
    /** The places in its stack trace, in that order, without those of libraries. */
    frames: {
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
    /** Every case that the report names, where the reader was asked for them. */
    cases?: TestCase[];
    /** Why this is no pass even with no failed case: it ran nothing, ended early, or failed outside its cases. */
    problem?: string;
    /** Its only problem is that it has no cases. */
    empty?: boolean;
}
/** The failed attempts of tests that then passed. `tests` and `failed` count these too. */
export declare const retriedAttempts: ({ failures }: TestReport) => number;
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
export interface CoveredBlock {
    statements: number;
    ran: boolean;
}
/** Line number to whether it ran. A line that cannot run is absent. */
export interface LineHits extends Pick<ReadonlyMap<number, boolean>, 'has' | 'get'> {
    keys(): Iterable<number>;
    /** By position, in a format that counts statements. */
    blocks?: ReadonlyMap<string, CoveredBlock>;
}
export interface CoverageReport extends ReportBase {
    kind: 'coverage';
    covered: number;
    total: number;
    /** What `covered` and `total` count, where it is not lines. */
    unit?: 'statements';
    /** By path, as the report wrote it. Empty for a report of totals alone. */
    lines: Map<string, LineHits>;
    /** The folders that its paths start from, where it names them. */
    roots?: string[];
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
    /** What it should have held, where its format was recognised. */
    expected?: 'tests' | 'scan' | 'coverage' | 'benchmarks';
}
export type CiReport = TestReport | ScanReport | CoverageReport | BenchmarkReport | UnreadableReport;
export {};
