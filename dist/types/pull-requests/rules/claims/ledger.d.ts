import type { Finding } from '../../../model/finding.js';
import type { Claim } from '../../../model/pull-request-result.js';
import type { Case, WeighedRequirement } from '../case.js';
import type { Requirement } from '../requirements/definition.js';
import { type ClaimKind, type ClaimOutcome } from './kind.js';
export declare const CLAIM_KINDS: readonly ClaimKind[];
export interface LedgerEntry extends ClaimOutcome {
    kind: ClaimKind;
    text: string;
}
/** Everything that the description claims, checked against the diff, CI and the proof. */
export declare function readLedger(subject: Case): LedgerEntry[];
export declare function toClaim({ text, kind, status, evidence }: LedgerEntry): Claim;
export declare function claimFinding(severity: Finding['severity'], description: string, fix: string): Finding;
/**
 * Counts each contradicted claim against the requirement that covers it. Any other dispute is a finding of its own.
 * `unrequired` gives a requirement that is not in force, unless the config turns it off.
 */
export declare function weighClaims(ledger: LedgerEntry[], requirements: WeighedRequirement[], unrequired: (id: string) => Requirement | undefined): {
    weighed: WeighedRequirement[];
    findings: Finding[];
};
