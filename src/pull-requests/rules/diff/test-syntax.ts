import type { PatchLine } from '../../../model/patch.js';
import type { DiffFile } from './diff.js';

const TEST_MATERIAL = /fixtures?|snapshots?|test[_-]?data|__mocks__/i;
const NAMED_AS_TEST = /(?<=^|\/)(?:test_(?!data)[^/]+|[^/]+(?:Tests?|[._](?:test|spec))\.\w+)$/;

/** A test that runs, as against a snapshot or a fixture. */
export function isTestCode({ kind, path, language }: DiffFile): boolean {
  // `SnapshotTest.java` is a test of snapshots.
  return kind === 'test' && language !== undefined && !TEST_MATERIAL.test(path.replace(NAMED_AS_TEST, ''));
}

export function mayHoldInlineTests({ kind, language }: DiffFile): boolean {
  return kind === 'source' && language?.syntax.inlineTests !== undefined;
}

export function opensTest({ kind, language }: DiffFile, text: string): boolean {
  if (!language) return false;
  const { opensTest, namesTest } = language.syntax;
  return opensTest.test(text) || (kind === 'test' && namesTest?.test(text) === true);
}

type Marker = 'skips' | 'skipsFromInside' | 'focuses' | 'expectsFailure' | 'inlineTests' | 'docTest';

/** Whether a line has this marker of the file's language. */
export function marks({ language }: DiffFile, marker: Marker, text: string): boolean {
  return language?.syntax[marker]?.test(text) === true;
}

/** A decorator or an attribute, as against a call. */
export const isAnnotation = (text: string): boolean => /^\s*[@#[]/.test(text);

/** The lines of a patch that stand in the tests of a source file, as far as its hunks show. */
export function inlineTestLines(file: DiffFile): Set<PatchLine> {
  let inTests = false;
  let scope: string | undefined;
  return new Set(
    (file.lines ?? []).filter((line) => {
      if (line.scope !== scope) inTests = marks(file, 'inlineTests', line.scope);
      scope = line.scope;
      inTests ||= line.kind !== 'removed' && marks(file, 'inlineTests', line.text);
      return inTests;
    }),
  );
}

export const addsSkip = (file: DiffFile): boolean =>
  file.lines?.some(({ kind, text }) => kind === 'added' && marks(file, 'skips', text)) === true;
