import { groupBy } from '../../../../text/group-by.js';
import { isAnnotation, marks, opensTest } from '../test-syntax.js';
import { blocksOf, depthOf, MAX_BLOCK_ROWS } from './blocks.js';
import { isChanged, type Row, type TestHunk, type Weakening } from './edit.js';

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
