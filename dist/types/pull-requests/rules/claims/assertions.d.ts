import type { Case } from '../case.js';
import type { Assertion } from './kind.js';
/** A revert, a release and a dependency update describe work that was done elsewhere. */
export declare function retellsOtherWork({ title, logicLines, isRevert }: Case): boolean;
/** The sentences that speak of this change, without conditions, each with what it says was done. */
export declare function assertionsOf(subject: Case): Assertion[];
