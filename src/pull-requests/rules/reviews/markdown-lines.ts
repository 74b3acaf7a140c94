export type MarkdownLine = { number: number } & (
  | { kind: 'heading'; text: string; level: number }
  | { kind: 'row'; cells: string[]; isHead: boolean }
  | { kind: 'text'; text: string }
);

/** The level of a bold line or a `Label:` line, below every real heading. */
export const LABEL_LEVEL = 7;

const FENCE = /^(`{3,}|~{3,})\s*(\w*)[^`]*$/;
const DELIMITER_ROW = /^(?=.*\|)(?=.*-)[\s|:-]+$/;

function plainCell(cell: string): string {
  // Bold marks come in pairs, unlike the stars of `**kwargs`.
  const marks = cell.split('**').length % 2 === 1 ? /\*\*|\\(?=[_*<>[\]])/g : /\\(?=[_*<>[\]])/g;
  return cell
    .split(/(`[^`]+`)/)
    .map((part, at) => (at % 2 === 1 ? part : part.replace(/<br ?\/?>/gi, '\n').replace(marks, '')))
    .join('')
    .replaceAll('\\|', '|')
    .trim();
}

/** Agents often leave a pipe inside a code span unescaped, so that one does not end a cell. */
function splitCells(row: string, expected: number): string[] {
  const inner = row.replace(/^\|/, '').replace(/(?<!\\)\|$/, '');
  const strict = inner.split(/(?<!\\)\|/);
  if (strict.length <= expected) return strict.map(plainCell);
  const guarded = inner.replace(/`[^`]+`/g, (span) => span.replace(/(?<!\\)\|/g, '\\|'));
  return guarded.split(/(?<!\\)\|/).map(plainCell);
}

/** Without comments, quote marks and code. A fence may also wrap the whole review, as a chat answer does. */
function visibleLines(markdown: string): string[] {
  let fence: { mark: string; language: string } | undefined;
  return markdown
    .replace(/^[ \t]*<!--[\s\S]*?(?:-->|(?![\s\S]))/gm, (comment) => comment.replace(/[^\n]/g, ''))
    .split('\n')
    .map((written) => {
      const line = written.replace(/^[\s>]+/, '').trimEnd();
      const [, mark, language = ''] = FENCE.exec(line.slice(0, 200)) ?? [];
      if (mark && fence && !language && mark.startsWith(fence.mark)) fence = undefined;
      else if (mark) fence ??= { mark, language };
      else if (!fence || /^(?:md|markdown)$/i.test(fence.language)) return line;
      else if (!fence.language && /^(?:\|.*\|$|##)/.test(line)) return line;
      return '';
    });
}

function headingOf(line: string, next: string): { text: string; level: number } | undefined {
  const hashes = /^#{1,6}(?!#)/.exec(line)?.[0];
  if (hashes) return { text: line.slice(hashes.length), level: hashes.length };
  if (line.length > 80 || /^[-*+] /.test(line)) return undefined;
  if (/^(?:={3,}|-{3,})$/.test(next) && !line.endsWith('.')) return { text: line, level: next.startsWith('=') ? 1 : 2 };
  const text = line.replace(/<\/?(?:details|summary|b|strong|h\d)>/gi, '**');
  const isLabel = /^[^\p{L}*]{0,8}\*\*.+\*\*:?$|^[^:\s]+(?: [^:\s]+){0,2}:\**(?:$| )/u.test(text);
  return isLabel ? { text, level: LABEL_LEVEL } : undefined;
}

/**
 * Reads by line, since a CommonMark parser drops surplus cells, takes `__init__.py` for bold text and
 * gives up on a table whose delimiter row is missing.
 */
export function readMarkdownLines(markdown: string): MarkdownLine[] {
  const lines = visibleLines(markdown);
  const read: MarkdownLine[] = [];
  let width = 0;
  let inTable = false;
  for (let at = 0; at < lines.length; at++) {
    const [line = '', next = ''] = [lines[at], lines[at + 1]];
    const number = at + 1;
    if (DELIMITER_ROW.test(line.slice(0, 2000))) continue;
    const isHead = DELIMITER_ROW.test(next.slice(0, 2000));
    inTable = line.startsWith('|') || (line.includes('|') && (inTable || isHead));
    if (inTable) {
      const parts = [line];
      // A hard-wrapped row goes on until its closing pipe.
      while (line.startsWith('|') && !lines[at]?.endsWith('|') && /^(?:[^|#]|\|$)/.test(lines[at + 1] ?? '')) {
        parts.push(lines[++at] ?? '');
      }
      const cells = splitCells(parts.join(' '), width);
      if (isHead) width = cells.length;
      read.push({ kind: 'row', number, cells, isHead });
    } else if (/\p{L}/u.test(line)) {
      const heading = headingOf(line, next);
      read.push(heading ? { kind: 'heading', number, ...heading } : { kind: 'text', number, text: line });
    }
  }
  return read;
}
