import type { Case } from '../case.js';
import { type ClaimOutcome } from './kind.js';
import { type TestScope } from './test-scope.js';
/** The worst that the CI reports, the checks and the proof say of the tests in the scope. */
export declare function whatRunsSay(subject: Case, scope?: TestScope, isLocal?: boolean): ClaimOutcome | undefined;
