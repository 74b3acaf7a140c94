import { type Edit, type PlacedAssertion, type Row } from './edit.js';
/** How far a block is followed. */
export declare const MAX_BLOCK_ROWS = 60;
export declare const depthOf: ({ line }: Row) => number;
/** The new version of a hunk, read as blocks. */
export declare const blocksOf: (key: Edit) => {
    /** Those with code. */
    rows: Row[];
    /** Added, and not merely moved or indented. */
    isNew: (row: Row) => boolean;
    firstAssertionIn: (some: Row[]) => PlacedAssertion | undefined;
};
export declare function rowsAfter(rows: Row[], at: number, until: (row: Row) => boolean): Row[];
/** The block that the row at `at` opens: up to its closing brace, or else the rows that are indented further. */
export declare function blockAfter(rows: Row[], at: number): Row[];
