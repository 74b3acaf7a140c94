import type { Finding } from '../../../model/finding.js';
import type { Weighed } from '../case.js';
import type { Requirement } from '../requirements/definition.js';
import { type Entry } from './ledger.js';
/**
 * Counts each contradicted claim against the requirement that covers it. Any other dispute is a finding of its own.
 * `unrequired` gives a requirement that is not in force, unless the config turns it off.
 */
export declare function weighClaims(ledger: Entry[], requirements: Weighed[], unrequired: (id: string) => Requirement | undefined): {
    weighed: Weighed[];
    findings: Finding[];
};
