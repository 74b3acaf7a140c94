import { type Assertion } from '../../../../languages/asserting/find.js';
import type { Language } from '../../../../languages/index.js';
import type { PatchLine } from '../../../../model/patch.js';
import type { DiffFile } from '../diff.js';
export interface TestStart {
    /** The patch does not show it where the test only appears in the hunk's header. */
    opener?: PatchLine;
    name?: string;
}
/** A line of one version of a test file. */
export interface Row {
    line: PatchLine;
    /** Without comments and the contents of strings. */
    code: string;
    test?: TestStart;
    /** The same for old and new lines that stand in each other's place. */
    place: string;
}
export interface PlacedAssertion extends Assertion {
    rows: Row[];
    /** The first of its rows that changed, or else its first. */
    row: Row;
}
export interface HunkSide {
    rows: Row[];
    assertions: PlacedAssertion[];
}
/** One hunk of a file with tests, as it was and as it is. */
export interface TestHunk {
    file: DiffFile;
    language: Language;
    old: HunkSide;
    now: HunkSide;
}
/** One way in which an edit makes a test demand less. */
export interface Weakening {
    kind: 'loosened' | 'tolerance' | 'commented-out' | 'removed' | 'test-removed' | 'swallowed' | 'unreachable' | 'cannot-fail' | 'expected-to-fail';
    edit: TestHunk;
    before: Row[];
    after: Row[];
}
/** The hunks of a file that change its tests. */
export declare function editsOf(file: DiffFile): TestHunk[];
export declare const isChanged: ({ line }: Row) => boolean;
/** How far a block is followed. */
export declare const MAX_BLOCK_ROWS = 60;
export declare const depthOf: ({ line }: Row) => number;
/** The new version of a hunk, read as blocks. */
export declare const blocksOf: (key: TestHunk) => {
    /** Those with code. */
    rows: Row[];
    /** Added, and not merely moved or indented. */
    isNew: (row: Row) => boolean;
    firstAssertionIn: (some: Row[]) => PlacedAssertion | undefined;
};
export declare function rowsAfter(rows: Row[], at: number, until: (row: Row) => boolean): Row[];
/** The block that the row at `at` opens: up to its closing brace, or else the rows that are indented further. */
export declare function blockAfter(rows: Row[], at: number): Row[];
