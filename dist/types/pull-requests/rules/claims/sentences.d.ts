import type { Case } from '../case.js';
import type { ClaimSentence } from './kind.js';
/** The sentences that speak of this change, without conditions, each with what it says was done. */
export declare function claimSentencesOf(subject: Case): ClaimSentence[];
