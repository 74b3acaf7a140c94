import type { Finding } from '../../model/finding.js';
import type { Rival } from '../../model/pull-request-result.js';
/** A rival is only inferred, so it warns. Its number is the location, which keeps the findings of several apart. */
export declare function rivalFindings(rivals?: Rival[]): Finding[];
/** Those that a finding names. An exemption or `severity: { rival: off }` leaves none. */
export declare function shownRivals(rivals: Rival[] | undefined, findings: Finding[]): Rival[] | undefined;
