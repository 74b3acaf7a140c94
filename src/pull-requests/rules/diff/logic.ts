import type { PatchLine } from '../../../model/patch.js';
import { anyWordingExactly, wording } from '../../../text/wordings.js';
import { changedCodeLines } from './code-lines.js';
import type { DiffFile } from './diff.js';

/** Up to this many lines of logic, a missing test is only noted. */
export const FEW_LINES = 10;
/** From this many lines on, a missing test blocks, and other missing requirements get a warning. */
export const SIZEABLE_LINES = 20;

const MAX_LINE_CHARS = 300;
const DOES_NOTHING = anyWordingExactly(
  { pattern: /^(?:[\s()[\]{};,]*|end)$/, example: '});' },
  {
    pattern: /^(?:import|from \S+ import|(?:pub )?use|using|#include|package|alias) [^(]*$/,
    example: "import total from './total.js';",
  },
  { pattern: /^(?:@\w+(?:\(.*\))?|#\[.*\])$/, example: '@Override' },
);
const VERSION_OR_HASH = /\d+(?:\.\d+){2}[\w.+-]*|\bv\d+(?:\.\d+)*|\b[0-9a-f]{40,64}\b/g;

function logicOf(file: DiffFile, kind: PatchLine['kind']): string[] {
  const types = file.language?.syntax.declaresType;
  const declaresType = types?.files.test(file.path) ? types.line : undefined;
  return changedCodeLines(file)
    .filter((line) => line.kind === kind)
    .map(({ text }) => text.trim().slice(0, MAX_LINE_CHARS))
    .filter((text) => !DOES_NOTHING.test(text) && !declaresType?.test(text))
    .map((text) => text.replace(VERSION_OR_HASH, '0'));
}

/**
 * How many new lines a test could exercise. Imports, brackets, types, version numbers and lines that only moved
 * do not count. Without a patch, every added line does.
 */
export function newLogic(files: readonly DiffFile[]): number {
  const removed = new Map<string, number>();
  for (const text of files.flatMap((file) => logicOf(file, 'removed'))) removed.set(text, (removed.get(text) ?? 0) + 1);
  let count = files.reduce((sum, { lines, additions }) => sum + (lines ? 0 : additions), 0);
  for (const text of files.flatMap((file) => logicOf(file, 'added'))) {
    const left = removed.get(text) ?? 0;
    if (left === 0) count++;
    else removed.set(text, left - 1);
  }
  return count;
}

/** Whether a file changes in nothing but types, imports and version numbers. */
export function keepsItsLogic(file: DiffFile): boolean {
  return file.lines !== undefined && logicOf(file, 'added').join('\n') === logicOf(file, 'removed').join('\n');
}

const TRAILING_COMMENT = /\s(?:\/\/|#|--)\s.*/;
const STRINGS = /"[^"]*"|'[^']*'|`[^`]*`/g;
/** A line of a docstring or block comment whose opening the patch does not show. */
const READS_AS_PROSE = [
  wording(/^[^=;{}()[\]<>|&]*\p{L}{2} \p{L}[^=;{}()[\]<>|&]*[.,]$/u, 'rounded to whole cents.'),
  wording(/^\s+\p{Lu}\p{Ll}*(?: [\p{L}'`,-]+){2,}$/u, '    Returns the total of the cart'),
];

function codeOn(file: DiffFile, kind: 'added' | 'removed'): string {
  return changedCodeLines(file)
    .filter(
      (line) => line.kind === kind && !READS_AS_PROSE.some((prose) => prose.test(line.text.slice(0, MAX_LINE_CHARS))),
    )
    .map(({ text }) =>
      text
        .replace(STRINGS, '""')
        .replace(TRAILING_COMMENT, '')
        .replace(/[\s;,]/g, ''),
    )
    .join('');
}

/** Whether the patch changes no more than strings, comments and layout. Without a patch, that is not known. */
export function changesOnlyWording(file: DiffFile): boolean {
  return file.lines !== undefined && codeOn(file, 'added') === codeOn(file, 'removed');
}
