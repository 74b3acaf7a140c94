import type { Finding } from '../../../../model/finding.js';
import type { Diff } from '../diff.js';
/** Each edit that lets CI pass what it would have failed. */
export declare function weakenedCi(diff: Diff): Finding[];
