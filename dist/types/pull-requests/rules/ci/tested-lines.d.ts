import type { LineRange } from '../../../model/pull-request-facts.js';
type Side = 'tested' | 'head';
/** A line's number on the other side; `undefined` for a line that only one side has. */
export declare function renumber(ranges: LineRange[] | undefined, line: number, from: Side): number | undefined;
/** From the patch that turns the head's file into the tested one. */
export declare function rangesOfPatch(patch: string): LineRange[];
/**
 * Finds the pull request's hunks in the tested file. That is exact for the changed lines, and a close guess for those
 * between them. `undefined` where the base has edited a hunk's context.
 */
export declare function rangesOfText(patch: string, testedText: string): LineRange[] | undefined;
export {};
