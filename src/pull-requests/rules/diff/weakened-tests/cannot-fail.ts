import { cannotFail, isEmptyTest } from '../../../../languages/cannot-fail.js';
import { groupBy } from '../../../../text/group-by.js';
import { indentOf } from '../hunks.js';
import { isAnnotation, isTestCode, marks, opensTest } from '../test-syntax.js';
import { blocksOf, depthOf, isChanged, MAX_BLOCK_ROWS, type Row, type TestHunk, type Weakening } from './test-hunks.js';

const ONLY_CLOSES = /^\s*(?:[})\];,\s]*|end)\s*$/;

/** The rows of a test itself, without the helpers and comments that follow it. */
function ownRows(rows: Row[]): Row[] {
  const depth = indentOf(rows[0]?.line.text ?? '');
  const isSignature = ({ code, line }: Row): boolean =>
    /\b(?:func?|void) /.test(code) || (!isAnnotation(code) && /^\s*\w/.test(code) && indentOf(line.text) <= depth);
  const start = rows.findIndex(isSignature);
  const end = rows.findIndex(
    ({ code, line }, at) => at > start && /^\s*[^\s{)"#]|^\s*#\[/.test(code) && indentOf(line.text) <= depth,
  );
  if (end === -1) return rows;
  return rows.slice(0, ONLY_CLOSES.test(rows[end]?.code ?? '') ? end + 1 : end);
}

/** New tests that are empty, or assert only what is always true. One that only runs code can still fail by crashing. */
export function testsThatCannotFail(edit: TestHunk): Weakening[] {
  const { file, language, now } = edit;
  if (file.kind === 'test' && !isTestCode(file)) return [];
  const assertionsIn = groupBy(now.assertions, ({ row }) => row.test);
  return [...groupBy(now.rows, ({ test }) => test)].flatMap(([test, all]): Weakening[] => {
    if (test?.opener?.kind !== 'added' || !test.name) return [];
    const rows = ownRows(all);
    if (!rows.every((row) => isChanged(row) || ONLY_CLOSES.test(row.code))) return [];
    if (rows.some(({ line }) => marks(file, 'skips', line.text))) return [];
    const source = rows.map(({ line }) => line.text).join('\n');
    if (isEmptyTest(source, language)) return [{ kind: 'cannot-fail', edit, before: [], after: rows }];
    const [assertion] = assertionsIn.get(test) ?? [];
    if (!assertion || cannotFail(source, language) !== 'always-true') return [];
    return [{ kind: 'cannot-fail', edit, before: [], after: assertion.rows }];
  });
}

/** The line that a marker is about: the function under an annotation, or else the next. */
function markedBy(rows: Row[], at: number, marker: Row): Row | undefined {
  const isFunction = (row: Row): boolean =>
    !isAnnotation(row.code) && depthOf(row) <= depthOf(marker) && /\w/.test(row.code);
  return isAnnotation(marker.code) ? rows.slice(at + 1, at + MAX_BLOCK_ROWS).find(isFunction) : rows[at + 1];
}

/** Old tests that now pass by failing. A new test that is marked so records a known bug, and takes nothing away. */
export function markedToFail(edit: TestHunk): Weakening[] {
  const { file, old } = edit;
  const { rows } = blocksOf(edit);
  const isNewMarker = (row: Row): boolean =>
    isChanged(row) && marks(file, 'expectsFailure', row.line.text) && !marks(file, 'skips', row.line.text);
  if (old.rows.some(isNewMarker)) return [];
  const oldOpeners = groupBy(
    old.rows.filter((row) => isChanged(row) && opensTest(file, row.line.text)),
    ({ line }) => line.line,
  );
  return rows.flatMap((row, at): Weakening[] => {
    if (!isNewMarker(row) || /^\s*(?:if|else|except)\b/.test(rows[at - 1]?.code ?? '')) return [];
    const replaced = oldOpeners.get(row.line.line)?.slice(0, 1) ?? [];
    const isOldTest =
      replaced.some(({ test }) => test?.name && row.line.text.includes(test.name)) ||
      markedBy(rows, at, row)?.line.kind === 'context';
    return isOldTest ? [{ kind: 'expected-to-fail', edit, before: replaced, after: [row] }] : [];
  });
}
