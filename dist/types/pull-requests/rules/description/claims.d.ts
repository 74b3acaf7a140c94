import type { Statement } from './statements.js';
export declare function findTestClaim(statements: Statement[]): Statement | undefined;
/** "No code changes" is the claim only in a change that calls itself docs; in a feature it is news for its callers. */
export declare function findDocsOnlyClaim(statements: Statement[], isCalledDocs: boolean): Statement | undefined;
