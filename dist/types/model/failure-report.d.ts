export declare const REPORT_TYPES: readonly ["bug", "ux-friction", "unmet-outcome"];
export type ReportType = (typeof REPORT_TYPES)[number];
export interface FailureReport {
    type: ReportType;
    title: string;
    body: string;
    fingerprint: string;
}
