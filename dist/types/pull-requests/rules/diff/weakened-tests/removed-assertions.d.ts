import type { Diff } from '../diff.js';
import { type Edit, type PlacedAssertion, type Weakening } from './edit.js';
/** Tells which of the assertions that are gone from an edit have neither moved nor left with what they tested. */
export declare function removalJudge(diff: Diff, edits: Edit[]): (edit: Edit, gone: PlacedAssertion[]) => Weakening[];
