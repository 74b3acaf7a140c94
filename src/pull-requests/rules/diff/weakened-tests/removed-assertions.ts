import { STRICTNESS } from '../../../../languages/asserting/demand.js';
import { groupBy } from '../../../../text/group-by.js';
import { lazy } from '../../../../text/memo.js';
import { wordSet } from '../../../../text/patterns.js';
import type { Diff, DiffFile } from '../diff.js';
import { inlineTestLines, mayHoldInlineTests } from '../test-syntax.js';
import { assertionChanges, isLeftover } from './changed-assertions.js';
import { isChanged, type PlacedAssertion, type Row, type TestHunk, type Weakening } from './test-hunks.js';

/** A change that takes this many more lines from the product than it adds is removing something. */
const REMOVED_FEATURE_LINES = 10;
/** A file whose assertions are replaced in this many hunks is being rewritten. */
const REWRITTEN_HUNKS = 3;
const COMMON_WORDS = wordSet(
  'const return await async self this true false null none else function import from',
  'string public private static final expect test',
);

/** Names in any spelling, so that the flag `--dry-run` is the field `dryRun`. */
const namesIn = (text: string): string[] =>
  (text.slice(0, 500).match(/[A-Za-z][\w-]{3,}/g) ?? [])
    .map((name) => name.toLowerCase().replace(/[_-]/g, ''))
    .filter((name) => !COMMON_WORDS.has(name) && !name.startsWith('assert'));

function productLines(file: DiffFile): NonNullable<DiffFile['lines']> {
  if (file.kind !== 'source' && file.kind !== 'settings') return [];
  const inTests = mayHoldInlineTests(file) ? inlineTestLines(file) : undefined;
  return (file.lines ?? []).filter((line) => !inTests?.has(line));
}

/** What the change takes out of the product: how many lines, and the names that the diff no longer shows there. */
function removalOf({ files }: Diff): { lines: number; names: Set<string> } {
  const lines = files.flatMap(productLines);
  const removed = lines.filter(({ kind }) => kind === 'removed');
  const kept = new Set(lines.flatMap(({ kind, text }) => (kind === 'removed' ? [] : namesIn(text))));
  return {
    lines: removed.length - lines.filter(({ kind }) => kind === 'added').length,
    names: new Set(removed.flatMap(({ text }) => namesIn(text)).filter((name) => !kept.has(name))),
  };
}

const hasCode = ({ code }: Row): boolean => /\w/.test(code);

/** The files whose assertions are replaced in many places. */
function rewrittenFiles(edits: TestHunk[]): Set<DiffFile> {
  const replacing = edits.filter((edit) => assertionChanges(edit).lost.length > 0 && edit.now.rows.some(isChanged));
  const byFile = [...groupBy(replacing, ({ file }) => file)];
  return new Set(byFile.filter(([, own]) => own.length >= REWRITTEN_HUNKS).map(([file]) => file));
}

/** The removals in an edit. A test that is renamed, or gains other code than assertions, is being reworked, and is left alone. */
function removalsIn(edit: TestHunk, missed: PlacedAssertion[], gainsAssertions: boolean): Weakening[] {
  const { lost, gained } = assertionChanges(edit);
  const asserting = new Set([...lost, ...gained].flatMap(({ rows }) => rows));
  const isOtherCode = (row: Row): boolean => isChanged(row) && hasCode(row) && !asserting.has(row);
  const missedAt = groupBy(missed, ({ row }) => row.place);
  const isLeftOfOne = ({ code, place }: Row): boolean =>
    missedAt
      .get(place)
      ?.slice(0, 3)
      .some((old) => isLeftover(code, old)) === true;
  const reworked = new Set(
    edit.now.rows.filter((row) => isOtherCode(row) && !isLeftOfOne(row)).map(({ test }) => test?.name),
  );
  const keptNames = new Set(edit.now.rows.map(({ test }) => test?.name));
  const removedAt = groupBy(edit.old.rows.filter(isChanged), ({ place }) => place);
  return [...missedAt].flatMap(([place, assertions]): Weakening[] => {
    const removed = removedAt.get(place) ?? [];
    const test = assertions[0]?.row.test;
    // A test, or a step of one, that gives way to other assertions was probably renamed, merged or rewritten.
    if (removed.length === 0 || (gainsAssertions && removed.some(isOtherCode))) return [];
    if (removed.some(({ line }) => line === test?.opener))
      return [{ kind: 'test-removed', edit, before: removed, after: [] }];
    if (reworked.has(test?.name) || (test?.name && !keptNames.has(test.name))) return [];
    return [{ kind: 'removed', edit, before: assertions.flatMap(({ rows }) => rows), after: [] }];
  });
}

/** Tells which of the assertions that are gone from an edit have neither moved nor left with what they tested. */
export function unexplainedRemovals(
  diff: Diff,
  edits: TestHunk[],
): (edit: TestHunk, gone: PlacedAssertion[]) => Weakening[] {
  const removal = lazy(() => removalOf(diff));
  const rewritten = rewrittenFiles(edits);
  const gainedKeys = new Set(edits.flatMap((edit) => assertionChanges(edit).gained.map(({ key }) => key)));
  const leavesWithFeature = ({ before }: Weakening): boolean =>
    removal().lines > REMOVED_FEATURE_LINES ||
    before.some(({ line }) => namesIn(line.text).some((name) => removal().names.has(name)));

  return (edit, gone) => {
    if (gone.length === 0 || edit.file.status === 'removed' || rewritten.has(edit.file)) return [];
    const missed = gone.filter(({ key, strictness }) => strictness > STRICTNESS.presence && !gainedKeys.has(key));
    return removalsIn(edit, missed, gainedKeys.size > 0).filter((weakening) => !leavesWithFeature(weakening));
  };
}
