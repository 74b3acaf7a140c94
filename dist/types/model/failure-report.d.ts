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
    /** The day on which it was last seen. */
    lastSeen?: string;
    /** One that has `stopped` is not filed. It only tells the issue that was filed for it earlier. */
    status?: 'active' | 'stopped';
    /** Markdown: whether its command has passed, or the files that it names have changed, since it was last seen. */
    statusReason?: string;
    /** An `unmet-outcome` that is a wish for something new. */
    enhancement?: true;
}
