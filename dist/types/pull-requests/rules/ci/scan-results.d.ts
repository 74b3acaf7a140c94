import type { Case, Evidence } from '../case.js';
/**
 * Where a scan is required, every error in a changed file counts against it. Where none is, only those on changed
 * lines do, so that nobody is blocked by what was there before.
 */
export declare function weighScanReports(subject: Case, maxErrors: number, required: boolean): Evidence | undefined;
