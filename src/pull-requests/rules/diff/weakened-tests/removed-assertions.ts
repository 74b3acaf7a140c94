import { STRICTNESS } from '../../../../languages/asserting/check.js';
import { lazy } from '../../../../text/memo.js';
import type { Diff, DiffFile } from '../diff.js';
import { inlineTestLines, mayHoldInlineTests } from '../test-syntax.js';
import { assertionChanges } from './changed-assertions.js';
import { type Edit, groupBy, isChanged, type PlacedAssertion, type Row, type Weakening } from './edit.js';

/** A change that takes this many more lines from the product than it adds is removing something. */
const REMOVED_FEATURE_LINES = 10;
const COMMON_WORDS =
  /^(?:const|return|await|async|self|this|true|false|null|none|else|function|import|from|string|public|private|static|final|assert\w*|expect|test)$/;

/** Names in any spelling, so that the flag `--dry-run` is the field `dryRun`. */
const namesIn = (text: string): string[] =>
  (text.slice(0, 500).match(/[A-Za-z][\w-]{3,}/g) ?? [])
    .map((name) => name.toLowerCase().replace(/[_-]/g, ''))
    .filter((name) => !COMMON_WORDS.test(name));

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

/** Tells which of the assertions that are gone from an edit have neither moved nor left with what they tested. */
export function removalJudge(diff: Diff, edits: Edit[]): (edit: Edit, gone: PlacedAssertion[]) => Weakening[] {
  const removal = lazy(() => removalOf(diff));
  const gained = edits.flatMap((edit) => assertionChanges(edit).gained);
  const gainedKeys = new Set(gained.map(({ key }) => key));
  const addsTests = edits.some(({ now }) =>
    now.rows.some(({ line, test }) => line.kind === 'added' && test?.opener === line),
  );
  const namesWhatLeaves = (rows: Row[]): boolean =>
    rows.some(({ line }) => namesIn(line.text).some((name) => removal().names.has(name)));

  return (edit, gone) => {
    if (edit.file.status === 'removed' || gone.length === 0 || removal().lines > REMOVED_FEATURE_LINES) return [];
    const removedAt = groupBy(edit.old.rows.filter(isChanged), ({ place }) => place);
    const keptTests = new Set(edit.now.rows.map(({ test }) => test?.name));
    const missed = gone.filter(({ key, strictness }) => strictness > STRICTNESS.presence && !gainedKeys.has(key));
    return [...groupBy(missed, ({ row }) => row.place)].flatMap(([place, assertions]): Weakening[] => {
      const removed = removedAt.get(place) ?? [];
      const test = assertions[0]?.row.test;
      if (removed.length === 0 || namesWhatLeaves(removed)) return [];
      const isWholeTest = test?.opener?.kind === 'removed' && !keptTests.has(test.name);
      if (!isWholeTest) return [{ kind: 'removed', edit, before: assertions.flatMap(({ rows }) => rows), after: [] }];
      // A test that gives way to others was probably renamed, merged or rewritten.
      return addsTests || gained.length > 0 ? [] : [{ kind: 'test-removed', edit, before: removed, after: [] }];
    });
  };
}
