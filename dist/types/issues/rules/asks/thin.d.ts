import type { Case } from './report.js';
/** A declared bug that tells in a sentence or two what was done, and names, quotes and shows nothing. */
export declare function isSketch({ report, facts, isDeclared }: Case): boolean;
export declare function isThinBug(issue: Case): boolean;
export declare function isThinRequest({ facts: { prose, code, output, sound }, report }: Case): boolean;
