import type { LoadedConfig } from '../../config/schema.js';
import type { CheckRun, PullRequest } from '../../model/pull-request.js';
import type { PullRequestFacts } from '../../model/pull-request-facts.js';
import type { PullRequestResult } from '../../model/pull-request-result.js';
/** Reads the description and the diff once, and gives the verdict for any state of the checks. */
export declare function verdictByChecks(pullRequest: PullRequest, settings: LoadedConfig, given: PullRequestFacts): (checks: CheckRun[] | undefined) => PullRequestResult;
/**
 * The verdict on one pull request. It reads nothing and writes nothing.
 *
 * @example
 * judgePullRequest(toPullRequest(json), DEFAULTS).verdict // 'APPROVED' or 'REJECTED'
 */
export declare function judgePullRequest(pullRequest: PullRequest, settings: LoadedConfig, facts?: PullRequestFacts): PullRequestResult;
