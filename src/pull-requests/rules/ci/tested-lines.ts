import { type PatchLine, parsePatch } from '../../../model/patch.js';
import type { LineRange } from '../../../model/pull-request-facts.js';

type Side = 'tested' | 'head';

/** A line's number on the other side; `undefined` for a line that only one side has. */
export function renumber(ranges: LineRange[] | undefined, line: number, from: Side): number | undefined {
  if (!ranges) return line;
  const range = ranges.findLast((candidate) => candidate[from] <= line);
  if (!range || line >= range[from] + range.length) return undefined;
  return range[from === 'head' ? 'tested' : 'head'] + line - range[from];
}

/** From the patch that turns the head's file into the tested one. */
export function rangesOfPatch(patch: string): LineRange[] {
  const ranges: LineRange[] = [];
  let tested = 1;
  let head = 1;
  for (const { kind, line } of parsePatch(patch)) {
    if (kind === 'context') continue;
    const length = line - tested;
    if (length > 0) ranges.push({ tested, head, length });
    head += length + (kind === 'removed' ? 1 : 0);
    tested = line + (kind === 'added' ? 1 : 0);
  }
  return [...ranges, { tested, head, length: Infinity }];
}

/** The head's side of each hunk. */
function hunksOf(patch: string): PatchLine[][] {
  const hunks: PatchLine[][] = [];
  for (const entry of parsePatch(patch.replace(/\n$/, '')).filter(({ kind }) => kind !== 'removed')) {
    const hunk = hunks.at(-1);
    if (hunk?.at(-1)?.line === entry.line - 1) hunk.push(entry);
    else hunks.push([entry]);
  }
  return hunks;
}

/**
 * Finds the pull request's hunks in the tested file. That is exact for the changed lines, and a close guess for those
 * between them. `undefined` where the base has edited a hunk's context.
 */
export function rangesOfText(patch: string, testedText: string): LineRange[] | undefined {
  const lines = testedText.split('\n');
  const ranges: LineRange[] = [];
  let tested = 1;
  let head = 1;
  for (const hunk of hunksOf(patch)) {
    const start = hunk[0]?.line ?? head;
    const found = findHunk(hunk, lines, tested, tested + start - head);
    if (found === undefined) return undefined;
    const gap = Math.min(found - tested, start - head);
    ranges.push({ tested: found - gap, head: start - gap, length: gap + hunk.length });
    tested = found + hunk.length;
    head = start + hunk.length;
  }
  return [...ranges, { tested, head, length: Infinity }];
}

function findHunk(hunk: PatchLine[], lines: string[], earliest: number, expected: number): number | undefined {
  if (hunk.every(({ text }, at) => lines[expected - 1 + at] === text)) return expected;
  const rest = `\n${lines.slice(earliest - 1).join('\n')}\n`;
  const index = rest.indexOf(`\n${hunk.map(({ text }) => text).join('\n')}\n`);
  return index === -1 ? undefined : earliest + rest.slice(0, index).split('\n').length - 1;
}
