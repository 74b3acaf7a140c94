export declare const REPORT_TYPES: readonly ["bug", "ux-friction", "unmet-outcome"];
export type ReportType = (typeof REPORT_TYPES)[number];
export interface FailureReport {
    type: ReportType;
    title: string;
    body: string;
    fingerprint: string;
    /** Other fingerprints under which the same failure may have been filed. */
    aliases?: string[];
    /** In how many agent sessions it was seen. */
    sessions?: number;
    /** The day of the first of them, as `2026-03-04`. */
    since?: string;
    /** An `unmet-outcome` that is a wish for something new. */
    enhancement?: true;
}
