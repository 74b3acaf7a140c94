import type { Finding } from '../../model/finding.js';
import type { Rival } from '../../model/pull-request-result.js';
/** A likeness is inferred, so it warns. The location is the rival's number, which tells one finding from the next. */
export declare function rivalFindings(rivals?: Rival[]): Finding[];
/** Those that a finding names. An exemption or `severity: { rival: off }` leaves none. */
export declare function shownRivals(rivals: Rival[] | undefined, findings: Finding[]): Rival[] | undefined;
