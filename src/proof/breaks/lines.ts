import type { Node } from '../../languages/breaks/tree.js';

export interface SourceToken {
  text: string;
  start: number;
  /** Set where the token is a name. */
  name?: Node;
}

export interface SourceLine {
  /** From 1. */
  number: number;
  start: number;
  /** With its line ending. */
  text: string;
  /** What a test could notice: no comments, types, imports, logging or layout. */
  tokens: SourceToken[];
  /** Every name on it, outside comments. */
  names: Node[];
  /** The brackets that it opens, less those that it closes. */
  balance: number;
  /** False for a line that is never put back or taken out: a blank, a comment, an import, a test of Rust. */
  isCode: boolean;
}

const COMMENT = /^\s*(?:\/\/|\/\*|\*(?:\s|\/|$)|#(?!\s*(?:define|if|el|endif))|--\s|;;|<!--)/;
const IMPORT =
  /^\s*(?:import|package|using\s+[\w.]+;|use\s|require(?:_relative|_once)?\b|from\s+\S+\s+import|export\s*[{*])/;
const LOGGING = /^\s*(?:[\w@$.]*\.)?[@$_]?(?:console|log(?:ger)?|System\.(?:out|err))(?:\.|->|::)\w+.*[^,({\s]\s*$/i;
const TOKEN = /"(?:[^"\\]|\\.)*"?|'(?:[^'\\]|\\.)*'?|[\p{L}\p{N}_]+|\S/gu;

export const bracketValue = (text: string): number =>
  /^(?:[([{]|\$\{)$/.test(text) ? 1 : /^[)\]}]$/.test(text) ? -1 : 0;

/** A BOM belongs to no line, so that it stays where it is. */
export function splitLines(text: string): SourceLine[] {
  let next = text.startsWith('\ufeff') ? 1 : 0;
  return text
    .slice(next)
    .split(/(?<=\n)/)
    .map((line, at) => {
      const start = next;
      next += line.length;
      return { number: at + 1, start, text: line, tokens: [], names: [], balance: 0, isCode: false };
    });
}

/** How many of these, which are in order, start before an offset. */
export function countBefore(spans: { start: number }[], offset: number): number {
  let [low, high] = [0, spans.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((spans[middle]?.start ?? 0) < offset) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Fills in the lines of a file that has no grammar, by what most languages share. */
export function readPlainly(lines: SourceLine[]): void {
  for (const line of lines) {
    const head = line.text.slice(0, 300);
    if (COMMENT.test(head) || IMPORT.test(head)) continue;
    for (const { 0: text, index } of line.text.matchAll(TOKEN)) {
      if (/^\s(?:\/\/|#)\s/.test(line.text.slice(index - 1, index + 3))) break;
      line.tokens.push({ text, start: line.start + index });
      line.balance += bracketValue(text);
    }
    line.isCode = line.tokens.length > 0;
    if (line.balance === 0 && LOGGING.test(head)) line.tokens = [];
  }
}
