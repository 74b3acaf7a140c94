import { squash } from '../../../../languages/asserting/brackets.js';
import { isLiteral } from '../../../../languages/asserting/check.js';
import { groupBy } from '../group-by.js';
import { indentOf } from '../hunks.js';
import { isAnnotation, marks } from '../test-syntax.js';
import { type Edit, isChanged, type PlacedAssertion, type Row, type Weakening } from './edit.js';

/** How far a block is followed. */
const MAX_BLOCK_ROWS = 60;
const OPENS_TRY = /(?:^|[\s{;])(?:try\s*[{:]|try$|try do$|begin$)/;
const DOES_NOTHING =
  /^(?:[{}();]|pass|\.\.\.|end|nil|_->:ok|return|(?:console\.\w+|print\w*|puts|log(?:ger|ging)?\.\w+|warnings\.warn|System\.\w+\.print\w*|\w+\.printStackTrace|pytest\.(?:skip|xfail))\(.*\))*$/i;
const IGNORES_REJECTION = /\.catch\(\(?\w*\)?=>(?:\{\}|undefined|null)\)$/;
const RETURNS = /^\s*(?:if\s*\(?\s*true\s*\)?\s*[{:]?\s*)?return(?: Ok\(\(\)\)| None)?\s*;?\s*\}?\s*$/i;
const NEVER_RUNS = /^\s*(?:(?:if|while)\s*\(?\s*(?:false|0)\s*(?:\)|\{|:|do\b|&&|and\b|$)|#if 0\b|false &&)/i;
const OPENS_CONDITION = /^\s*if\b\s*(.*?)\s*(?:\{|:|do)\s*$/;
const ENDS_BLOCK = /^\s*(?:[})\]]|end\b|case\b|default\b|else\b|#\s*e)/;

const hasCode = ({ code }: Row): boolean => code.trim() !== '';
const depthOf = ({ line }: Row): number => indentOf(line.text);

/** The rows of the block that the row at `at` opens: up to its closing brace, or else those that are indented further. */
function blockAfter(rows: Row[], at: number): Row[] {
  const opener = rows[at];
  if (!opener) return [];
  const following = rows.slice(at + 1, at + MAX_BLOCK_ROWS).filter(hasCode);
  if (/\}\s*;?\s*$/.test(opener.code)) return [];
  const hasBraces = /\{\s*$/.test(opener.code) || following[0]?.code.trim() === '{';
  const end = following.findIndex((row) => depthOf(row) <= depthOf(opener) && (!hasBraces || /^\s*\}/.test(row.code)));
  return end === -1 ? following : following.slice(0, end);
}

/** The rows whose failures are caught and dropped by the handler at `at`. */
function silencedBy({ now: { rows }, language }: Edit, at: number): Row[] {
  const row = rows[at];
  if (!row) return [];
  if (language.assertions.ignoresFailure?.test(row.code)) return [row, ...blockAfter(rows, at)];
  const handler = language.assertions.catchesFailure?.exec(row.code);
  if (!handler) return [];
  const inline = /[{:](.*)/.exec(row.code.slice(handler.index).replace(/\([^()]*\)/, ''))?.[1] ?? '';
  if (![inline, ...blockAfter(rows, at).map(({ code }) => code)].every((code) => DOES_NOTHING.test(squash(code))))
    return [];
  const earlier = rows.slice(Math.max(0, at - MAX_BLOCK_ROWS), at + 1);
  const start = earlier.findLastIndex((other) => OPENS_TRY.test(other.code) && depthOf(other) <= depthOf(row));
  // A loop around it tries again until the assertion holds.
  const isRetried = earlier.slice(start).some(({ code }) => /^\s*(?:return|break)\b/.test(code));
  return start === -1 || isRetried ? [] : earlier.slice(start);
}

/** The rows that the row at `at` keeps from running. */
function cutOffBy(rows: Row[], at: number): Row[] {
  const row = rows[at];
  if (!row) return [];
  if (NEVER_RUNS.test(row.code)) return [row, ...blockAfter(rows, at)];
  if (!RETURNS.test(row.code)) return [];
  const previous = rows.slice(Math.max(0, at - 3), at).findLast(hasCode);
  if (previous && /^\s*(?:\} )?(?:if|else)\b.*[^{:;}\s]\s*$/.test(previous.code)) return [];
  const following = rows.slice(at + 1, at + MAX_BLOCK_ROWS).filter(hasCode);
  const end = following.findIndex(
    (next) => depthOf(next) < depthOf(row) || (depthOf(next) === depthOf(row) && ENDS_BLOCK.test(next.code)),
  );
  return end === -1 ? following : following.slice(0, end);
}

/** An old assertion that now runs only if its own subject allows it, as in `if (total) expect(total).toBe(3)`. */
function guardsItself(rows: Row[], at: number, { operands }: PlacedAssertion): boolean {
  const condition = squash(OPENS_CONDITION.exec(rows[at]?.code ?? '')?.[1] ?? '').replace(/^\(/, '');
  const block = blockAfter(rows, at);
  const hasElse = rows.slice(at + 1, at + block.length + 4).some(({ code }) => /\b(?:else|elif)\b/.test(code));
  const tested = /^[\w$.]+/.exec(condition)?.[0]?.replace(/(?:isnotNone|in\w+)$/, '') ?? '';
  return (
    tested !== '' &&
    !hasElse &&
    operands.some(
      (operand) => !isLiteral(operand) && new RegExp(`^${tested.replace(/[$.]/g, '\\$&')}\\b`).test(operand),
    )
  );
}

/** Assertions that still stand, but can no longer fail their test. */
export function disarmedAssertions(edit: Edit): Weakening[] {
  const { old, now } = edit;
  const startingAt = groupBy(now.assertions, ({ rows }) => rows[0]);
  const firstIn = (rows: Row[]): PlacedAssertion | undefined => rows.flatMap((row) => startingAt.get(row) ?? [])[0];
  const oldKeys = new Set(old.assertions.map(({ key }) => key));
  const moved = new Set(old.rows.filter(isChanged).map(({ code }) => squash(code)));
  return now.rows.flatMap((row, at): Weakening[] => {
    if (!isChanged(row) || !hasCode(row) || moved.has(squash(row.code))) return [];
    const own = firstIn([row]);
    const swallowed = own && IGNORES_REJECTION.test(own.key) ? own : firstIn(silencedBy(edit, at));
    if (swallowed) return [{ kind: 'swallowed', edit, before: swallowed.rows, after: [row] }];
    const cutOff = cutOffBy(now.rows, at);
    // The assertions may lie beyond the few lines that a patch shows.
    const hidden = firstIn(cutOff)?.rows ?? cutOff.filter((next) => !isChanged(next)).slice(0, 1);
    if (hidden.length > 0) return [{ kind: 'unreachable', edit, before: hidden, after: [row] }];
    const guarded = OPENS_CONDITION.test(row.code) && !own ? firstIn(blockAfter(now.rows, at)) : undefined;
    if (!guarded || !oldKeys.has(guarded.key) || !guardsItself(now.rows, at, guarded)) return [];
    return [{ kind: 'unreachable', edit, before: guarded.rows, after: [row] }];
  });
}

/** Old tests that now pass by failing. A new test that is marked so records a known bug, and takes nothing away. */
export function markedToFail(edit: Edit): Weakening[] {
  const { file, old, now } = edit;
  const isMarker = ({ line, code }: Row): boolean =>
    code.trim() !== '' && marks(file, 'expectsFailure', line.text) && !marks(file, 'skips', line.text);
  if (old.rows.some((row) => isChanged(row) && isMarker(row))) return [];
  return now.rows.flatMap((row, at): Weakening[] => {
    if (!isChanged(row) || !isMarker(row)) return [];
    const rest = now.rows.slice(at + 1, at + MAX_BLOCK_ROWS).filter(hasCode);
    const marked = isAnnotation(row.code)
      ? rest.find((next) => !isAnnotation(next.code) && depthOf(next) <= depthOf(row) && /\w/.test(next.code))
      : rest[0];
    const isConditional = /^\s*(?:if|else|except)\b/.test(now.rows[at - 1]?.code ?? '');
    if (!marked || isChanged(marked) || isConditional) return [];
    const replaced = old.rows.find((other) => isChanged(other) && other.line.line === row.line.line);
    return [{ kind: 'expected-to-fail', edit, before: replaced ? [replaced] : [], after: [row] }];
  });
}
