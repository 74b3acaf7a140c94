import type { Case } from '../case.js';
import type { ClaimSentence } from './kind.js';
type Reading = 'sure' | 'unsure' | undefined;
/** Whether the sentence says that this change adds or edits automated tests, and whether it can mean nothing else. */
export declare function claimsTests(assertion: ClaimSentence, subject: Case): Reading;
export {};
