import { closingOf, squash, unwrapped } from '../../../../languages/asserting/brackets.js';
import { isLiteral } from '../../../../languages/asserting/demand.js';
import { wording } from '../../../../text/wordings.js';
import {
  blockAfter,
  blocksOf,
  depthOf,
  isChanged,
  type PlacedAssertion,
  type Row,
  rowsAfter,
  type TestHunk,
  type Weakening,
} from './test-hunks.js';

const RETURN = /^\{?return(?:Ok\(\(\)\)|None)?;?\}?$/;
const NEVER = wording(/^(?:false|0)(?:$| ?&&| and )/i, 'false && isReady');
/** A condition that is always true in CI. */
const ALWAYS = wording(/^(?:true|1|[\w.]*env\w*\.CI)$/i, 'process.env.CI');
const ENDS_BLOCK = /^\s*(?:[})\]]|end\b|case\b|default\b|else\b|#\s*e)/;

/** `if (condition) body`. The body is empty where a block follows. */
function readIf(code: string): { condition: string; body: string } | undefined {
  const rest = /^\s*#?if\b\s*(.*)/.exec(code)?.[1];
  if (rest === undefined) return undefined;
  const close = rest.startsWith('(') ? closingOf(rest, 0) + 1 : 0;
  const isWhole = close > 0 && /^\s*(?:$|[{:]|(?!and\b|or\b)\w)/.test(rest.slice(close));
  const end = isWhole ? close : rest.search(/[{:](?=\s|$)| do\s*$|$/);
  return {
    condition: unwrapped(rest.slice(0, end)),
    body: rest
      .slice(end)
      .replace(/^\s*(?:[{:]|do\b)/, '')
      .trim(),
  };
}

/** Whether a condition looks at the very value that the assertion is there to check. */
function isAbout(condition: string, { operands }: PlacedAssertion): boolean {
  const name = /^(?:!|not )?([\w$.]+)/.exec(condition)?.[1];
  if (!name || isLiteral(name)) return false;
  return operands.some((operand) => operand.startsWith(name) && !/^\w/.test(operand.slice(name.length)));
}

/** The rest of the block that the row at `at` stands in, after the statement that it opens. */
function restOfBlock(rows: Row[], at: number, row: Row): Row[] {
  const last = at + blockAfter(rows, at).length;
  const isClosed = last > at && /^\s*(?:\}|end)\s*$/.test(rows[last + 1]?.code ?? '');
  const isOutside = (next: Row): boolean =>
    depthOf(next) < depthOf(row) || (depthOf(next) === depthOf(row) && ENDS_BLOCK.test(next.code));
  return rowsAfter(rows, last + Number(isClosed), isOutside);
}

/** What the row at `at` keeps from running: always, or whenever its `condition` decides so. */
function cutOffBy(rows: Row[], at: number, row: Row): { cutOff: Row[]; condition?: string } {
  const guard = readIf(row.code);
  if (!guard) {
    const isBodyOfIf = /^\s*(?:\} )?(?:if|else)\b.*[^{:;}\s]\s*$/.test(rows[at - 1]?.code ?? '');
    return { cutOff: RETURN.test(squash(row.code)) && !isBodyOfIf ? restOfBlock(rows, at, row) : [] };
  }
  const { condition, body } = guard;
  const block = blockAfter(rows, at);
  if (NEVER.test(condition))
    return { cutOff: [row, ...(row.code.includes('#if') ? rows.slice(at + 1, at + 2) : block)] };
  if (RETURN.test(squash(body + block.map(({ code }) => code).join(''))))
    return { cutOff: restOfBlock(rows, at, row), condition: ALWAYS.test(condition) ? undefined : condition };
  const hasElse = rows.slice(at, at + block.length + 3).some(({ code }) => /\b(?:else|elif)\b/.test(code));
  return { cutOff: hasElse ? [] : [row, ...block], condition };
}

/** Assertions that a new `return` or `if` keeps from running. */
export function unreachableAssertions(edit: TestHunk): Weakening[] {
  const { rows, isNew, firstAssertionIn } = blocksOf(edit);
  const oldKeys = new Set(edit.old.assertions.map(({ key }) => key));
  return rows.flatMap((row, at): Weakening[] => {
    if (!isNew(row)) return [];
    const { cutOff, condition } = cutOffBy(rows, at, row);
    const assertion = firstAssertionIn(cutOff);
    const weakening = (before: Row[]): Weakening[] =>
      before.length > 0 ? [{ kind: 'unreachable', edit, before, after: [row] }] : [];
    // The assertions may lie beyond the few lines that a patch shows.
    if (condition === undefined)
      return weakening(assertion?.rows ?? cutOff.filter((next) => !isChanged(next)).slice(0, 1));
    if (!assertion || !oldKeys.has(assertion.key) || !isAbout(condition, assertion)) return [];
    // After `expect(cart).toBeDefined()`, `if (!cart) return` only tells the compiler so.
    const earlier = firstAssertionIn(rows.slice(Math.max(0, at - 1), at));
    return earlier && isAbout(condition, earlier) ? [] : weakening(assertion.rows);
  });
}
