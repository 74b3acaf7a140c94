import type { Finding } from '../../../model/finding.js';
import type { Case } from '../case.js';
/** A description that does not fit its diff as a whole. */
export declare function unrelatedDescription(subject: Case): Finding[];
