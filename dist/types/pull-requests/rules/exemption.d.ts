import type { Config } from '../../config/schema.js';
import type { Finding } from '../../model/finding.js';
import type { PullRequest } from '../../model/pull-request.js';
import { type Diff } from './diff/diff.js';
/** Why a pull request passes unjudged, if it does. */
export declare function exemptionFor({ author }: PullRequest, diff: Diff, config: Config): string | undefined;
export declare function partialDiff({ files, totalFiles }: PullRequest): Finding[];
