import type { Case } from '../../case.js';
import { type ClaimKind, type Outcome } from '../kind.js';
/** A command that runs tests, in backticks. */
export declare const TEST_COMMAND: RegExp;
/** The worst that the CI reports, the checks and the proof say of the tests. */
export declare function whatRunsSay(subject: Case): Outcome | undefined;
export declare const testsPass: ClaimKind;
