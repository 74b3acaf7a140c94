import type { DiffFile } from './diff.js';
import { changedCodeLines } from './lines.js';

const TRAILING_COMMENT = /\s(?:\/\/|#|--)\s.*/;
const STRINGS = /"[^"]*"|'[^']*'|`[^`]*`/g;
/** A line of a docstring or block comment whose opening the patch does not show. */
const READS_AS_PROSE =
  /^[^=;{}()[\]<>|&]*\p{L}{2} \p{L}[^=;{}()[\]<>|&]*[.,]$|^\s+\p{Lu}\p{Ll}*(?: [\p{L}'`,-]+){2,}$/u;

function codeOn(file: DiffFile, kind: 'added' | 'removed'): string {
  return changedCodeLines(file)
    .filter((line) => line.kind === kind && !READS_AS_PROSE.test(line.text.slice(0, 300)))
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
