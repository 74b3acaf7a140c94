import { memoised } from '../text/memo.js';
import type { Syntax } from './syntax.js';

/** Longer lines are minified or data, and would only cost time. */
const MAX_LINE_CHARS = 1000;
/** Stands for a line break inside a string, which ends no statement. */
const BREAK_IN_STRING = '\v';
export const LINE_BREAK = /[\n\v]/;

const COMMENTS = { '//': /\/\/.*|\/\*[\s\S]*?(?:\*\/|$)/, '#': /#.*/, '--': /--.*/ };
const FIRST_LONG_QUOTE = /"""|'''|`/;
const ENDS_AN_ARGUMENT = /^[ \t]*[,);]/;
const AWAITS_A_VALUE = /(?:[=(,:[+]|\breturn)\s*$|\w$|doc $/;

const tokensOf = memoised(
  ({ comment, strings }: Syntax): RegExp => new RegExp(`(${COMMENTS[comment].source})|${strings.source}`, 'g'),
);

/** A number for what a string holds, whichever quotes it has. */
function stringToken(literal: string): string {
  const content = literal.replace(/^["'`]{1,3}|["'`]{1,3}$|\s+/g, '');
  let hash = 0;
  for (let at = 0; at < content.length; at++) hash = (Math.imul(hash, 31) + content.charCodeAt(at)) >>> 0;
  return content ? `"${hash}"` : '""';
}

const breaksOf = (text: string, mark: string): string => text.replace(/[^\n]+/g, '').replaceAll('\n', mark);

/** A part of a file may begin inside a long string. This is where that string ends, or 0. */
function endOfOpenString(text: string, { strings }: Syntax): number {
  const quote = FIRST_LONG_QUOTE.exec(text);
  if (!quote || strings.exec(`${quote[0]}\n${quote[0]}`)?.[0].includes('\n') !== true) return 0;
  const end = quote.index + quote[0].length;
  const before = text.slice(Math.max(0, quote.index - 80), quote.index);
  const after = text.slice(end, end + 80);
  const isInComment = /\/\/|#|^\s*\*/.test(before.slice(before.lastIndexOf('\n') + 1));
  const closes = ENDS_AN_ARGUMENT.test(after) || (/^[ \t]*(?:\n|$)/.test(after) && !AWAITS_A_VALUE.test(before));
  return closes && !isInComment && !/["'(]$/.test(before) ? end : 0;
}

/**
 * Code without its comments, and with a short token for each string, so that brackets and names can be trusted.
 * Split at `LINE_BREAK`, it has as many lines as were given.
 *
 * @example
 * bareCode(["expect(sign('(')).toBe(1); // why"], syntax) // 'expect(sign("40")).toBe(1); '
 */
export function bareCode(lines: readonly string[], syntax: Syntax): string {
  const text = lines.map((line) => line.slice(0, MAX_LINE_CHARS).replace(/[\v\r]/g, ' ')).join('\n');
  const start = endOfOpenString(text, syntax);
  const asString = (literal: string): string => stringToken(literal) + breaksOf(literal, BREAK_IN_STRING);
  const rest = text
    .slice(start)
    .replace(tokensOf(syntax), (token, comment?: string) => (comment ? breaksOf(token, '\n') : asString(token)));
  return start > 0 ? asString(text.slice(0, start)) + rest : rest;
}
