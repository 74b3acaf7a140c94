import { diffLines } from './diff.js';
import type { SourceLine } from './lines.js';
import type { Unit } from './source.js';

/** How far to look for the bracket that closes one which a hunk opened. */
const MAX_JOINED = 12;

/** Lines that took the place of others, inside one function. */
export interface Stretch {
  removed: SourceLine[];
  added: SourceLine[];
  /** Where the removed lines go back, if none were added. */
  offset: number;
}

/** What is put back in one go. It has several stretches where one opens a bracket and a later one closes it. */
export interface Hunk {
  unit: Unit;
  former: Unit;
  stretches: Stretch[];
  removed: SourceLine[];
  added: SourceLine[];
}

export const indentOf = (line: SourceLine | undefined): string => line?.text.match(/^[ \t]*/)?.[0] ?? '';

/** The margin of a function, which changes when it moves into or out of a class. */
export const marginOf = ({ node, lines }: Unit): string => (node ? indentOf(lines[0]) : '');

function comparable(unit: Unit): string[] {
  const { syntax } = unit.source;
  const margin = marginOf(unit).length;
  const keepsIndent = !syntax || syntax.language.indentMatters;
  return unit.lines.map((line) => `${keepsIndent ? indentOf(line).length - margin : ''} ${line.text.trim()}`);
}

const balanceOf = (lines: SourceLine[]): number => lines.reduce((sum, { balance }) => sum + balance, 0);

/** The differences between a function and its old version. Comments and blank lines are not compared. */
export function hunksOf(unit: Unit, former: Unit): Hunk[] {
  const stretches = diffLines(comparable(former), comparable(unit)).map(({ before, after }): Stretch => {
    const previous = unit.lines[after.from - 1];
    return {
      removed: former.lines.slice(before.from, before.to),
      added: unit.lines.slice(after.from, after.to),
      offset: previous ? previous.start + previous.text.length : (unit.lines[0]?.start ?? 0),
    };
  });
  const tilts = stretches.map(({ removed, added }) => balanceOf(added) - balanceOf(removed));
  const hunks: Hunk[] = [];
  for (let first = 0; first < stretches.length; ) {
    let [count, tilt] = [1, tilts[first] ?? 0];
    while (tilt !== 0 && count < MAX_JOINED) tilt += tilts[first + count++] ?? 0;
    const joined = stretches.slice(first, first + (tilt === 0 ? count : 1));
    hunks.push({
      unit,
      former,
      stretches: joined,
      removed: joined.flatMap(({ removed }) => removed),
      added: joined.flatMap(({ added }) => added),
    });
    first += joined.length;
  }
  return hunks;
}

export const isBalanced = ({ removed, added }: Hunk): boolean => balanceOf(removed) === balanceOf(added);
