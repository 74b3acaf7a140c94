import type { Finding } from '../../../model/finding.js';
import type { Claim } from '../../../model/pull-request-result.js';
import type { Case } from '../case.js';
import { type ClaimKind, type Outcome } from './kind.js';
export declare const CLAIM_KINDS: readonly ClaimKind[];
export interface Entry extends Outcome {
    kind: ClaimKind;
    text: string;
}
/** Everything that the description claims, checked against the diff, CI and the proof. */
export declare function readLedger(subject: Case): Entry[];
export declare function toClaim({ text, kind, status, evidence }: Entry): Claim;
/** The gravest entry of each kind that calls for a finding. One is enough to send the author back to the description. */
export declare function disputed(ledger: Entry[]): Entry[];
export declare function describeDispute({ text, evidence }: Entry): string;
export declare function claimFinding(severity: Finding['severity'], description: string, fix: string): Finding;
