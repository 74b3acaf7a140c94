import type { CoverageReport } from '../../../model/ci-report.js';
interface Counts {
    covered: number;
    total: number;
}
/** Gives one name to a file that each report may spell in its own way. */
type Identify = (report: CoverageReport, path: string) => string;
export declare function coverageCounts(reports: CoverageReport[], identify: Identify): Counts;
/** In percent. */
export declare function totalCoverage(reports: CoverageReport[], identify: Identify): number | undefined;
export {};
