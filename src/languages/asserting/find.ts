import { memoised } from '../../text/memo.js';
import { anyOfExactly } from '../../text/patterns.js';
import { LINE_BREAK } from '../bare-code.js';
import type { Assertions } from '../language.js';
import { argumentsOf, closingOf, depthChange, squash } from './brackets.js';
import { readCondition } from './conditions.js';
import { type Demand, STRICTNESS } from './demand.js';
import { readCall, readMatchers } from './matchers.js';

export interface Assertion extends Demand {
  /** Its first and last line, counted from 0. */
  first: number;
  last: number;
  code: string;
  /** The same for two that differ only in layout. */
  key: string;
  /** Its end was not seen, so its strictness is not known. */
  isCut: boolean;
}

const MAX_ASSERTION_CHARS = 2000;
/** Assertions inside assertions are each read to their end, so their depth is limited. */
const MAX_NESTING = 4;
const MAX_GUARD_CHARS = 400;
const GOES_ON = /(?:[\\,.=+]|&&|\|\||\band|\bor)[ \t]*$/;
const DEFINES = /\b(?:def|defp|defmacro|fn|func|fun|function|void|import|macro_rules!|define)\s*$/;
/** The `if` whose block has just opened. Go may run a statement before the condition. */
const GUARD = /\bif\b(?:[^\n{]*;)?((?:[^\n]|(?<=[|&,(])\n)+?)\s*[{:]?\s*$/;

const openersOf = memoised(({ opens, follows = /(?!)/, fails = /(?!)/ }: Assertions): RegExp => {
  const named = (name: string, { source }: RegExp): RegExp => new RegExp(`(?<${name}>${source})`, 'gm');
  return anyOfExactly(named('fails', fails), named('opens', opens), named('follows', follows));
});

/** Where the statement that goes on at `from` ends, if that can be seen. */
function endOfStatement(code: string, from: number, endsAtComma: boolean): number | undefined {
  const limit = Math.min(code.length, from + MAX_ASSERTION_CHARS);
  let depth = 0;
  for (let at = from; at < limit; at++) {
    const char = code.charAt(at);
    depth += depthChange(char);
    if (depth < 0 || (depth === 0 && (char === ';' || (char === ',' && endsAtComma)))) return at;
    if (depth > 0 || char !== '\n') continue;
    const isChained = /^\s*(?:\??\.\w|->)/.test(code.slice(at, at + 100));
    if (!isChained && !GOES_ON.test(code.slice(Math.max(from, at - 20), at))) return at;
  }
  return depth === 0 && limit === code.length ? limit : undefined;
}

/** `rest` is what follows the name: `(3, total)`, `(total).toBe(3)` or ` total == 3`. */
function readOpened(callee: string, rest: string): Demand {
  const call = rest.replace(/^<[^()]*>/, '').replace(/^ (?=\{)/, '');
  if (!/^[({[]/.test(call) && !call.startsWith('.')) return readCall(callee, argumentsOf(call), '');
  const close = call.startsWith('.') ? -1 : closingOf(call, 0);
  const chain = call.slice(close + 1);
  // `assert(a) == b` has no call in it.
  if (callee === 'assert' && /^\s*[=!<>i]/.test(chain)) return readCondition(call);
  return readCall(callee, argumentsOf(call.slice(1, Math.max(close, 0))), chain);
}

function assertionAt(code: string, match: RegExpExecArray): { from: number; to?: number; check: Demand } | undefined {
  const { index, 0: opener, groups } = match;
  const before = code.slice(Math.max(0, index - MAX_GUARD_CHARS), index);
  const onItsLine = before.slice(before.lastIndexOf('\n') + 1);
  if (DEFINES.test(onItsLine)) return undefined;
  if (groups?.fails) {
    const guard = GUARD.exec(before);
    if (!guard)
      return { from: index, to: index + opener.length, check: { strictness: STRICTNESS.holds, operands: [] } };
    return { from: index - guard[0].length, to: index + opener.length, check: readCondition(guard[1] ?? '', true) };
  }
  const after = index + opener.length;
  const to = endOfStatement(code, after, code.charAt(after) === '(');
  const rest = code.slice(after, to ?? after + MAX_ASSERTION_CHARS).trimEnd();
  if (!groups?.follows) return { from: index, to, check: readOpened(opener, rest) };
  const subject = onItsLine.trimStart();
  return { from: index - subject.length, to, check: readMatchers([subject], (opener + rest).trim()) };
}

/** The assertions in code that `bareCode` gave, in order. */
export function findAssertions(code: string, assertions: Assertions): Assertion[] {
  const found: Assertion[] = [];
  const breaksIn = (text: string): number => text.split(LINE_BREAK).length - 1;
  let line = 0;
  let counted = 0;
  let enclosing: number[] = [];
  for (const match of code.matchAll(openersOf(assertions))) {
    line += breaksIn(code.slice(counted, match.index));
    counted = match.index;
    enclosing = enclosing.filter((end) => end > match.index);
    const read = enclosing.length < MAX_NESTING && assertionAt(code, match);
    if (!read) continue;
    enclosing.push(read.to ?? match.index + MAX_ASSERTION_CHARS);
    const text = code.slice(read.from, read.to ?? match.index + MAX_ASSERTION_CHARS).trimEnd();
    const first = line - breaksIn(code.slice(read.from, match.index));
    found.push({
      ...read.check,
      operands: read.check.operands.map(squash),
      first,
      last: first + breaksIn(text),
      code: text,
      key: squash(text),
      isCut: read.to === undefined,
    });
  }
  return found;
}
