export const REPORT_TYPES = ['bug', 'ux-friction', 'unmet-outcome'] as const;
export type ReportType = (typeof REPORT_TYPES)[number];

export interface FailureReport {
  type: ReportType;
  title: string;
  body: string;
  fingerprint: string;
  /** An `unmet-outcome` that is a wish for something new. */
  enhancement?: true;
}
