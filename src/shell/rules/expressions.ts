import type { Script } from './script.js';

interface Expression {
  start: number;
  end: number;
  /** What stands between the braces. */
  source: string;
}

/** Each `${{ ... }}` of a workflow's text. */
export function findExpressions(text: string): Expression[] {
  const found: Expression[] = [];
  const marks = /\$\{\{|\}\}|'/g;
  let start = -1;
  let quoted = false;
  for (const { 0: mark, index } of text.matchAll(marks)) {
    if (start === -1) start = mark === '${{' ? index : -1;
    else if (mark === "'") quoted = !quoted;
    else if (mark === '}}' && !quoted) {
      found.push({ start, end: index + 2, source: text.slice(start + 3, index).trim() });
      start = -1;
    }
  }
  return found;
}

/** What the shell gets to parse. The runner replaces expressions first, so each becomes a word of its own length. */
export function shellText({ text, step }: Script): string {
  let masked = '';
  for (const { start, end } of step ? findExpressions(text) : []) {
    masked += text.slice(masked.length, start) + '_'.repeat(end - start);
  }
  return masked + text.slice(masked.length);
}
