import { squash } from '../../../../languages/asserting/brackets.js';
import { type Assertion, findAssertions } from '../../../../languages/asserting/find.js';
import { bareCode, LINE_BREAK } from '../../../../languages/bare-code.js';
import type { Language } from '../../../../languages/index.js';
import type { PatchLine } from '../../../../model/patch.js';
import { groupBy } from '../../../../text/group-by.js';
import { memoised } from '../../../../text/memo.js';
import type { DiffFile } from '../diff.js';
import { after, before, hunksOf, indentOf } from '../hunks.js';
import { inlineTestLines, isAnnotation, mayHoldInlineTests, opensTest } from '../test-syntax.js';

export interface TestStart {
  /** The patch does not show it where the test only appears in the hunk's header. */
  opener?: PatchLine;
  name?: string;
}

/** A line of one version of a test file. */
export interface Row {
  line: PatchLine;
  /** Without comments and the contents of strings. */
  code: string;
  test?: TestStart;
  /** The same for old and new lines that stand in each other's place. */
  place: string;
}

export interface PlacedAssertion extends Assertion {
  rows: Row[];
  /** The first of its rows that changed, or else its first. */
  row: Row;
}

export interface HunkSide {
  rows: Row[];
  assertions: PlacedAssertion[];
}

/** One hunk of a file with tests, as it was and as it is. */
export interface TestHunk {
  file: DiffFile;
  language: Language;
  old: HunkSide;
  now: HunkSide;
}

/** One way in which an edit makes a test demand less. */
export interface Weakening {
  kind:
    | 'loosened'
    | 'tolerance'
    | 'commented-out'
    | 'removed'
    | 'test-removed'
    | 'swallowed'
    | 'unreachable'
    | 'cannot-fail'
    | 'expected-to-fail';
  edit: TestHunk;
  before: Row[];
  after: Row[];
}

const TITLE = /^\s*(?:it|test|TEST_CASE)[\w.]*[( ]\s*(['"`])(.+?)\1/;
const FUNCTION_NAME = /^\s*\w*TEST\w*\((?:\w+, *)?(\w+)\)|`([^`]+)`\s*\(|(?<![@\w])(?!func\b)(\w+)\s*\(/;
const MAX_ANNOTATIONS = 6;

function nameOf(texts: string[]): string | undefined {
  const signature = texts.find((text) => !isAnnotation(text) || /\b(?:func?|void) /.test(text))?.slice(0, 300) ?? '';
  const declared = signature.replace(/^.*\b(?:func?|void) /, '');
  return TITLE.exec(signature)?.[2] ?? FUNCTION_NAME.exec(declared)?.slice(1).find(Boolean);
}

/** Lines share a place if one run of changes holds them, and as many tests open before each of them in that run. */
function placesIn(file: DiffFile, hunk: PatchLine[]): Map<PatchLine, string> {
  let run = 0;
  let opened = { removed: 0, added: 0, context: 0 };
  return new Map(
    hunk.map((line, at) => {
      if (line.kind === 'context' || (line.kind === 'removed' && hunk[at - 1]?.kind === 'added')) {
        run++;
        opened = { removed: 0, added: 0, context: 0 };
      }
      if (line.kind !== 'context' && opensTest(file, line.text)) opened[line.kind]++;
      return [line, `${run}:${opened[line.kind]}`];
    }),
  );
}

function readVersion(file: DiffFile, language: Language, lines: PatchLine[], places: Map<PatchLine, string>): HunkSide {
  const texts = lines.map(({ text }) => text);
  const code = bareCode(texts, language.syntax);
  const codeLines = code.split(LINE_BREAK);
  const scope = lines[0]?.scope ?? '';
  let test: TestStart | undefined = opensTest(file, scope) ? { name: nameOf([scope]) } : undefined;
  const rows = lines.map((line, at): Row => {
    const bare = codeLines[at] ?? '';
    if (bare.trim() && opensTest(file, line.text)) {
      test = { opener: line, name: nameOf(texts.slice(at, at + MAX_ANNOTATIONS)) };
    }
    return { line, code: bare, test, place: places.get(line) ?? '' };
  });
  const assertions = findAssertions(code, language.assertions).flatMap((assertion) => {
    const own = rows.slice(assertion.first, assertion.last + 1);
    const row = own.find(({ line }) => line.kind !== 'context') ?? own[0];
    return row ? [{ ...assertion, rows: own, row }] : [];
  });
  return { rows, assertions };
}

/** The hunks of a file that change its tests. */
export function editsOf(file: DiffFile): TestHunk[] {
  const { language, lines = [] } = file;
  if (!language || !(file.kind === 'test' || mayHoldInlineTests(file))) return [];
  const inTests = file.kind === 'source' ? inlineTestLines(file) : undefined;
  return hunksOf(inTests ? lines.filter((line) => inTests.has(line)) : lines).map((hunk) => {
    const places = placesIn(file, hunk);
    const read = (version: PatchLine[]): HunkSide => readVersion(file, language, version, places);
    return { file, language, old: read(before(hunk)), now: read(after(hunk)) };
  });
}

export const isChanged = ({ line }: Row): boolean => line.kind !== 'context';

/** How far a block is followed. */
export const MAX_BLOCK_ROWS = 60;

export const depthOf = ({ line }: Row): number => indentOf(line.text);

/** The new version of a hunk, read as blocks. */
export const blocksOf = memoised(({ old, now }: TestHunk) => {
  const rows = now.rows.filter(({ code }) => code.trim() !== '');
  const moved = new Set(old.rows.filter(isChanged).map(({ code }) => squash(code)));
  const startingAt = groupBy(now.assertions, (assertion) => assertion.rows[0]);
  return {
    /** Those with code. */
    rows,
    /** Added, and not merely moved or indented. */
    isNew: (row: Row): boolean => isChanged(row) && !moved.has(squash(row.code)),
    firstAssertionIn: (some: Row[]): PlacedAssertion | undefined => some.flatMap((row) => startingAt.get(row) ?? [])[0],
  };
});

export function rowsAfter(rows: Row[], at: number, until: (row: Row) => boolean): Row[] {
  const following = rows.slice(at + 1, at + MAX_BLOCK_ROWS);
  const end = following.findIndex(until);
  return end === -1 ? following : following.slice(0, end);
}

/** The block that the row at `at` opens: up to its closing brace, or else the rows that are indented further. */
export function blockAfter(rows: Row[], at: number): Row[] {
  const opener = rows[at];
  if (!opener || /[};]\s*$/.test(opener.code)) return [];
  const hasBraces = /\{\s*$/.test(opener.code) || rows[at + 1]?.code.trim() === '{';
  return rowsAfter(rows, at, (row) => depthOf(row) <= depthOf(opener) && (!hasBraces || /^\s*\}/.test(row.code)));
}
