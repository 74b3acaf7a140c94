import type { Diff } from '../diff.js';
import { type PlacedAssertion, type TestHunk, type Weakening } from './test-hunks.js';
/** Tells which of the assertions that are gone from an edit have neither moved nor left with what they tested. */
export declare function unexplainedRemovals(diff: Diff, edits: TestHunk[]): (edit: TestHunk, gone: PlacedAssertion[]) => Weakening[];
