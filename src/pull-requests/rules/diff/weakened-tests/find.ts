import { STRICTNESS } from '../../../../languages/asserting/demand.js';
import { memoised } from '../../../../text/memo.js';
import type { Diff, DiffFile } from '../diff.js';
import { markedToFail, testsThatCannotFail } from './cannot-fail.js';
import { assertionChanges, changedAssertions, widenedConstants } from './changed-assertions.js';
import { unexplainedRemovals } from './removed-assertions.js';
import { swallowedAssertions } from './swallowed.js';
import { editsOf, type PlacedAssertion, type Row, type TestHunk, type Weakening } from './test-hunks.js';
import { unreachableAssertions } from './unreachable.js';

/** Where two rules find the same lines, only the first is reported. */
function distinct(weakenings: Weakening[]): Weakening[] {
  const seen = new Set<Row>();
  return weakenings.filter(({ before, after }) => {
    const rows = [...before, ...after];
    if (rows.some((row) => seen.has(row))) return false;
    for (const row of rows) seen.add(row);
    return true;
  });
}

/** The diff's edits to tests, and the ways in which they make those demand less. */
export const readTestEdits = memoised((diff: Diff): { edits: TestHunk[]; weakenings: Weakening[] } => {
  const edits = diff.files.flatMap(editsOf);
  const unexplained = unexplainedRemovals(diff, edits);
  const weakenings = edits.flatMap((edit) => {
    const changed = changedAssertions(edit);
    return distinct([
      ...swallowedAssertions(edit),
      ...unreachableAssertions(edit),
      ...changed.weakenings,
      ...widenedConstants(edit),
      ...markedToFail(edit),
      ...testsThatCannotFail(edit),
      ...unexplained(edit, changed.gone),
    ]);
  });
  return { edits, weakenings };
});

/** The files whose tests are weakened, and gain no assertion that is sound. */
export function onlyWeakened(diff: Diff): Set<DiffFile> {
  const { edits, weakenings } = readTestEdits(diff);
  const files = new Set(weakenings.map(({ edit }) => edit.file));
  const spoilt = new Set(weakenings.flatMap(({ before, after }) => [...before, ...after]));
  for (const edit of edits.filter(({ file }) => files.has(file))) {
    const { lost, gained } = assertionChanges(edit);
    const oldKeys = new Set(lost.map(({ key }) => key));
    const isSound = ({ key, rows, strictness }: PlacedAssertion): boolean =>
      strictness > STRICTNESS.alwaysTrue && !oldKeys.has(key) && !rows.some((row) => spoilt.has(row));
    if (gained.some(isSound)) files.delete(edit.file);
  }
  return files;
}
