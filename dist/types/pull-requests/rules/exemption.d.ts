import type { Config } from '../../config/schema.js';
import type { Finding } from '../../model/finding.js';
import type { PullRequest } from '../../model/pull-request.js';
import { type Diff } from './diff/diff.js';
export interface Exemption {
    note: string;
    /** Failed tests and other facts still count. */
    keepsFacts: boolean;
}
/** Why nothing is required of a pull request, if that is so. */
export declare function exemptionFor({ author }: PullRequest, diff: Diff, config: Config): Exemption | undefined;
export declare function partialDiff({ files, totalFiles }: PullRequest): Finding[];
