import type { Case, Evidence } from './case.js';
/** "Added tests", with none in the diff. */
export declare function refuteTestClaim({ statements, tests, diff, title }: Case): Evidence | undefined;
/** "Docs only", with a change to code. */
export declare function refuteDocsOnlyClaim({ statements, diff, title }: Case): Evidence | undefined;
