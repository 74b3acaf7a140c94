import type { AskContext } from './report.js';
/** A wish that was filed as a bug has no steps to give. */
export declare function isWish({ report, facts: { prose, reading } }: AskContext): boolean;
/** A few words that were taken for a bug only because they request nothing, as "Lease operations" does. */
export declare function isOfUnknownKind({ report, facts, isDeclared }: AskContext): boolean;
/** "Kindly help me with this error" seeks support, but holds nothing that anyone could answer. */
export declare function isEmptyPlea({ report, facts: { prose, isBug } }: AskContext): boolean;
export declare function isThinBug(issue: AskContext): boolean;
export declare function isThinRequest({ facts: { prose, code, output, measurableCriteria }, report }: AskContext): boolean;
