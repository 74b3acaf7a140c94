import { type ClaimKind } from '../kind.js';
/** A command that runs tests, in backticks. */
export declare const TEST_COMMAND: RegExp;
export declare const testsPass: ClaimKind;
