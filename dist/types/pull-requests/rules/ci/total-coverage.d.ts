import type { CoverageReport } from '../../../model/ci-report.js';
/** In percent. `identify` gives one name to a file that each report may spell in its own way. */
export declare function totalCoverage(reports: CoverageReport[], identify: (report: CoverageReport, path: string) => string): number | undefined;
