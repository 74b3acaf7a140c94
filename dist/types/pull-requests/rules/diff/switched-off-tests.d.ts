import type { Finding } from '../../../model/finding.js';
import type { Diff } from './diff.js';
/** Tests that the change deletes, skips or focuses. */
export declare function switchedOffTests(diff: Diff): Finding[];
