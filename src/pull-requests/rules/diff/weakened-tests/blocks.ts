import { squash } from '../../../../languages/asserting/brackets.js';
import { groupBy } from '../../../../text/group-by.js';
import { memoised } from '../../../../text/memo.js';
import { indentOf } from '../hunks.js';
import { isChanged, type PlacedAssertion, type Row, type TestHunk } from './edit.js';

/** How far a block is followed. */
export const MAX_BLOCK_ROWS = 60;

export const depthOf = ({ line }: Row): number => indentOf(line.text);

/** The new version of a hunk, read as blocks. */
export const blocksOf = memoised(({ old, now }: TestHunk) => {
  const rows = now.rows.filter(({ code }) => code.trim() !== '');
  const moved = new Set(old.rows.filter(isChanged).map(({ code }) => squash(code)));
  const startingAt = groupBy(now.assertions, (assertion) => assertion.rows[0]);
  return {
    /** Those with code. */
    rows,
    /** Added, and not merely moved or indented. */
    isNew: (row: Row): boolean => isChanged(row) && !moved.has(squash(row.code)),
    firstAssertionIn: (some: Row[]): PlacedAssertion | undefined => some.flatMap((row) => startingAt.get(row) ?? [])[0],
  };
});

export function rowsAfter(rows: Row[], at: number, until: (row: Row) => boolean): Row[] {
  const following = rows.slice(at + 1, at + MAX_BLOCK_ROWS);
  const end = following.findIndex(until);
  return end === -1 ? following : following.slice(0, end);
}

/** The block that the row at `at` opens: up to its closing brace, or else the rows that are indented further. */
export function blockAfter(rows: Row[], at: number): Row[] {
  const opener = rows[at];
  if (!opener || /[};]\s*$/.test(opener.code)) return [];
  const hasBraces = /\{\s*$/.test(opener.code) || rows[at + 1]?.code.trim() === '{';
  return rowsAfter(rows, at, (row) => depthOf(row) <= depthOf(opener) && (!hasBraces || /^\s*\}/.test(row.code)));
}
