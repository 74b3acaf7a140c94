/** The HTTP status of a failed request. Octokit gives a network failure the status 500. */
export declare function statusOf(error: unknown): number | undefined;
/** The wait that GitHub asks for, or `undefined` if the error is no rate limit. */
export declare function rateLimitWaitMs(error: unknown, now?: number): number | undefined;
export declare function isForbidden(error: unknown): boolean;
export declare function isGone(error: unknown): boolean;
/** After a 5xx or a lost connection, a write may or may not have been stored. */
export declare function isOutcomeUnknown(error: unknown): boolean;
/** Octokit passes off a body that was cut short as text, which would read as an empty list. */
export declare function assertWhole({ data, status, url }: {
    data: unknown;
    status: number;
    url: string;
}): void;
export declare function unlessGone<T>(request: Promise<T>): Promise<T | undefined>;
/** For what a token may lack the permission to do, without making the caller wrong. */
export declare function ifPermitted<T>(request: Promise<T>): Promise<T | undefined>;
export declare function wasPermitted(write: Promise<unknown>): Promise<boolean>;
/** GitHub's own words for a refusal, without the link to its docs and the last full stop. */
export declare function reasonOf(error: unknown): string;
/** A failed request in words; `undefined` for any other error. */
export declare function describeGitHubError(error: unknown): string | undefined;
