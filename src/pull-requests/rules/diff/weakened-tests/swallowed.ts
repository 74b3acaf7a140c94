import { squash } from '../../../../languages/asserting/brackets.js';
import { phrases, wording } from '../../../../text/wordings.js';
import type { Row, TestHunk, Weakening } from './test-hunks.js';
import { blockAfter, blocksOf, depthOf, MAX_BLOCK_ROWS } from './test-hunks.js';

const OPENS_TRY = wording(/(?:^|[\s{;])(?:try\s*[{:]|(?:try|try do|begin)\s*$)/, 'try {');
/** A statement, without its blanks, that lets a handler drop a failure. */
const DOES_NOTHING = phrases(
  { pattern: /^(?:pass|\.\.\.|end|nil|_->:ok|return)?$/, example: 'pass' },
  {
    pattern:
      /^(?:console\.\w+|print\w*|puts|log(?:ger|ging)?\.\w+|warnings\.warn|System\.\w+\.print\w*|\w+\.printStackTrace)\(/,
    example: 'console.warn(error)',
  },
  { pattern: /^pytest\.(?:skip|xfail)\(/, example: 'pytest.skip("")' },
);
const IGNORES_REJECTION = wording(
  /\.catch\(\(?\w*\)?=>(?:\{\}|undefined|null)\)$/,
  'expect(pay()).resolves.toBe(3).catch(()=>{})',
);
const STARTS_BODY = /\{|(?<!:):(?!:)/;

/** The rows whose failures the handler at `at` catches and drops. */
function silencedBy({ language: { assertions } }: TestHunk, rows: Row[], at: number): Row[] {
  const row = rows[at];
  if (!row) return [];
  if (assertions.ignoresFailure?.test(row.code)) return [row, ...blockAfter(rows, at)];
  const handler = assertions.catchesFailure?.exec(row.code);
  if (!handler) return [];
  const [, ...inline] = row.code
    .slice(handler.index)
    .replace(/\([^()]*\)/, '')
    .split(STARTS_BODY);
  const statements = [...inline, ...blockAfter(rows, at).map(({ code }) => code)].flatMap((code) => code.split(';'));
  if (!statements.every((code) => DOES_NOTHING.test(squash(code.replace(/[{}]/g, ''))))) return [];
  const earlier = rows.slice(Math.max(0, at - MAX_BLOCK_ROWS), at + 1);
  const start = earlier.findLastIndex((other) => OPENS_TRY.test(other.code) && depthOf(other) <= depthOf(row));
  const tried = start === -1 ? [] : earlier.slice(start);
  // A loop around it tries again until the assertion holds.
  return tried.some(({ code }) => /^\s*(?:return|break)\b/.test(code)) ? [] : tried;
}

/** Assertions whose failure is newly caught and dropped. */
export function swallowedAssertions(edit: TestHunk): Weakening[] {
  const { rows, isNew, firstAssertionIn } = blocksOf(edit);
  return rows.flatMap((row, at): Weakening[] => {
    if (!isNew(row)) return [];
    const own = firstAssertionIn([row]);
    const swallowed = own && IGNORES_REJECTION.test(own.key) ? own : firstAssertionIn(silencedBy(edit, rows, at));
    return swallowed ? [{ kind: 'swallowed', edit, before: swallowed.rows, after: [row] }] : [];
  });
}
