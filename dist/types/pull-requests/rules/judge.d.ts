import type { LoadedConfig } from '../../config/schema.js';
import type { PullRequest } from '../../model/pull-request.js';
import type { PullRequestFacts } from '../../model/pull-request-facts.js';
import type { PullRequestResult } from '../../model/pull-request-result.js';
/**
 * The verdict on one pull request. It reads nothing and writes nothing.
 *
 * @example
 * judgePullRequest(toPullRequest(json), DEFAULTS).verdict // 'APPROVED' or 'REJECTED'
 */
export declare function judgePullRequest(pullRequest: PullRequest, settings: LoadedConfig, facts?: PullRequestFacts): PullRequestResult;
