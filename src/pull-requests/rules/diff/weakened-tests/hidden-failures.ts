import type { TestName } from '../../../../model/proof.js';
import { groupBy } from '../../../../text/group-by.js';
import { isChanged, type Row, type TestHunk, type Weakening } from './edit.js';

/** Runners put the names of suites before a test's own, and its parameters or subtests after it. */
function isCalled({ name }: TestName, own: string): boolean {
  const at = name.lastIndexOf(own);
  if (at === -1) return false;
  return !/\w$/.test(name.slice(0, at)) && /^(?:$|[[(/])/.test(name.slice(at + own.length));
}

const isIn = ({ file }: TestName, path: string): boolean => file === undefined || file === path;

/** Finds, among the old tests that the new code fails, those that a weakening is surely part of. */
export function hiddenFailures(
  edits: TestHunk[],
  weakenings: Weakening[],
  failing: TestName[],
): (weakening: Weakening) => TestName[] {
  if (failing.length === 0) return () => [];
  const weakened = new Set(weakenings.flatMap(({ before }) => before.map(({ line }) => line)));
  const isOtherChange = (row: Row): boolean => isChanged(row) && /\w/.test(row.code) && !weakened.has(row.line);
  const otherChanges = groupBy(
    edits.flatMap(({ file, old }) => old.rows.filter(isOtherChange).map(({ test }) => ({ file, name: test?.name }))),
    ({ file }) => file,
  );
  return ({ kind, edit: { file }, before, after }) => {
    if (kind === 'cannot-fail') return [];
    const inFile = failing.filter((test) => isIn(test, file.previousPath ?? file.path) || isIn(test, file.path));
    const own = kind === 'expected-to-fail' ? undefined : (before[0] ?? after[0])?.test?.name;
    if (own) return inFile.filter((test) => isCalled(test, own));
    // The patch does not show which test this is, so every other change to the file's old tests must be ruled out.
    const others = [...new Set(otherChanges.get(file)?.map(({ name }) => name))];
    if (others.includes(undefined)) return [];
    return inFile.filter((test) => test.file && !others.some((name) => name && isCalled(test, name)));
  };
}
