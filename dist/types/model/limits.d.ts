export interface Limit {
    bytes: number;
    label: string;
}
export declare const BODY_LIMIT: Limit;
export declare const CONFIG_LIMIT: Limit;
export declare const CI_REPORT_LIMIT: Limit;
export declare const REPORT_REQUEST_LIMIT: Limit;
/** Of a backlog or a transcript, which may be of any size. */
export declare const LINE_LIMIT: Limit;
/** GitHub's cap on a webhook, which is the largest thing a `.json` target can be. */
export declare const PAYLOAD_LIMIT: Limit;
export declare function assertWithin(limit: Limit, bytes: number, subject: string): void;
export declare function assertBodyWithinLimit(body: string): void;
