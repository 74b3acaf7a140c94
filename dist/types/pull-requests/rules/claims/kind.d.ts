import type { Claim } from '../../../model/pull-request-result.js';
import type { Case } from '../case.js';
import type { Statement } from '../description/statements.js';
import type { Action } from './actions.js';
/** A sentence about this change, with what it says was done. */
export interface ClaimSentence extends Statement {
    actions: Action[];
    /** The heading that it stands under. */
    heading: string;
    /** With the `Label:` that its line starts with, which the document holds as a heading. */
    labelled: string;
    /** A ticked box such as "Tests added (if applicable)", which may mean that none applied. */
    isConditional: boolean;
}
/** What the facts say of a claim. One that is contradicted is CRITICAL. */
export interface ClaimOutcome {
    status: Claim['status'];
    /** A whole sentence. */
    evidence: string;
    /** It is unconfirmed, and there is reason enough to doubt it for a WARNING. */
    doubted?: boolean;
    /** The claimed thing may exist where the gate cannot see it, so a requirement for it must not block either. */
    mayBeHidden?: boolean;
}
/** One kind of claim: how it is worded, how it is checked, and examples that the tests run. */
export interface ClaimKind {
    name: string;
    /** What the sentence claims: the names that it gives, or `true`. */
    read(assertion: ClaimSentence, subject: Case): string[] | boolean;
    /** Whether the sentence can mean nothing else. If not, a contradiction only warns. The default is `true`. */
    isSure?(assertion: ClaimSentence, subject: Case): boolean;
    /** `undefined` drops a claim that the change shows to be beside the point. */
    check(assertion: ClaimSentence, subject: Case, names: string[]): ClaimOutcome | undefined;
    /** What the author is told to do about a doubt or a contradiction. */
    fix: string;
    /** The requirements that a contradiction counts against. With none of them in force, its rule is `claim`. */
    covers?: string[];
    /** The requirement that a contradiction adds where none of those is in force. */
    brings?: string;
    examples: {
        claims: string[];
        others: string[];
    };
}
export declare const verified: (evidence: string) => ClaimOutcome;
export declare const unconfirmed: (evidence: string) => ClaimOutcome;
export declare const doubted: (evidence: string) => ClaimOutcome;
export declare const hidden: (evidence: string) => ClaimOutcome;
export declare const contradicted: (evidence: string) => ClaimOutcome;
