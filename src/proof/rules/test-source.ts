import { cannotFail } from '../../languages/cannot-fail.js';
import { languageOf } from '../../languages/index.js';
import { codeOnly } from '../../languages/test-files.js';
import { memoised } from '../../text/memo.js';
import type { ChangedText, Version } from './change-facts.js';
import type { NamedTest } from './run.js';

/** `test_a` of `test_a[1]`, `TestA` of `TestA/sub`, `a` of `tests::a`. */
const FUNCTION_NAME = /^(?:\w+::)*(\w+)(?:[[/]|$)/;
const DECLARATION = /\b(?:def|fn|func|void) (?:\([^()]*\) )?(\w+)/;

const indentOf = (line: string): number => line.search(/\S/);

export const functionOf = (title: string): string | undefined => FUNCTION_NAME.exec(title)?.[1];

const COMMENT_OR_BLANK = /^\s*(?:$|#|\/\/|\/?\*)/;

/**
 * The lines of the block that opens at `start`. `code` has the same lines with strings and comments blanked, since those
 * may stand at any margin. Only a function can have decorators or attributes above it.
 */
function blockAt(lines: string[], code: string[], start: number, isFunction: boolean): string {
  const indent = indentOf(lines[start] ?? '');
  function continues(at: number): boolean {
    const line = lines[at] ?? '';
    const margin = indentOf(line);
    return (
      margin === -1 || margin > indent || code[at]?.[margin] === ' ' || (margin === indent && /^\s*[)}\]]/.test(line))
    );
  }
  let [first, end] = [start, start + 1];
  while (end < lines.length && continues(end)) end++;
  // A comment at its end belongs to the next test.
  while (end > start + 1 && COMMENT_OR_BLANK.test(lines[end - 1] ?? '')) end--;
  for (let above = start - 1; isFunction && lines[above]?.trim() && !DECLARATION.test(lines[above] ?? ''); above--)
    if (/^\s*(?:@|#\[)/.test(lines[above] ?? '')) first = above;
  return lines.slice(first, end).join('\n');
}

/** The text of each test with this title. There is none where the title is made at run time. */
export function testSources(fileText: string, title: string, codeText = fileText): string[] {
  const functionName = functionOf(title);
  if (!fileText.includes(functionName ?? title)) return [];
  const quoted = ["'", '"', '`'].map((quote) => `${quote}${title}${quote}`);
  const lines = fileText.split('\n');
  const code = codeText.split('\n');
  return lines.flatMap((line, at) => {
    if (functionName && DECLARATION.exec(line)?.[1] === functionName) return blockAt(lines, code, at, true);
    if (quoted.some((text) => line.includes(`(${text}`))) return blockAt(lines, code, at, false);
    // A formatter may put a long title on a line of its own.
    return at > 0 && quoted.some((text) => line.trim() === `${text},`) ? blockAt(lines, code, at - 1, false) : [];
  });
}

const blanked = memoised(({ path, before = '', after = '' }: ChangedText): Partial<Record<Version, string>> => {
  const testFiles = languageOf(path)?.testFiles;
  return testFiles ? { before: codeOnly(before, testFiles), after: codeOnly(after, testFiles) } : {};
});

const withoutLayout = (text: string): string => text.replace(/\s/g, '');

/** Reads one version of the tests in the changed files. */
export class TestSources {
  private readonly files: ChangedText[];
  private readonly edited = new Map<string, boolean>();

  constructor(
    files: ChangedText[],
    private readonly version: Version,
  ) {
    this.files = files.filter(({ changesTests }) => changesTests);
  }

  private sourcesIn(file: ChangedText, version: Version, title: string): string[] {
    return testSources(file[version] ?? '', title, blanked(file)[version]);
  }

  /** The changed files that hold a test: its own, or else a shared suite that its own has run. */
  holdersOf({ file, title }: NamedTest): ChangedText[] {
    const holders = this.files.filter((each) => this.sourcesIn(each, this.version, title).length > 0);
    const own = holders.filter(({ path }) => path === file);
    return own.length > 0 ? own : holders;
  }

  sourcesOf(test: NamedTest): string[] {
    return this.holdersOf(test).flatMap((file) => this.sourcesIn(file, this.version, test.title));
  }

  /** Whether the other version lacks this test in this form. False also where its source cannot be found. */
  isEdited(test: NamedTest): boolean {
    // The cases of a parametrised test share one source.
    const key = `${test.file}\0${test.title.replace(/(?<=\w)\[.*\]$/s, '')}`;
    if (!this.edited.has(key)) {
      const other = this.version === 'after' ? 'before' : 'after';
      const elsewhere = new Set(
        this.files.flatMap((file) => this.sourcesIn(file, other, test.title)).map(withoutLayout),
      );
      this.edited.set(
        key,
        this.sourcesOf(test).some((source) => !elsewhere.has(withoutLayout(source))),
      );
    }
    return this.edited.get(key) === true;
  }

  /** What only this version of a file has. It stands in for the source of a test whose title is made at run time. */
  newLinesOf(path: string | undefined): string | undefined {
    const file = this.files.find((each) => each.path === path);
    const other = new Set(file?.[this.version === 'after' ? 'before' : 'after']?.split('\n'));
    return file?.[this.version]
      ?.split('\n')
      .filter((line) => !other.has(line))
      .join('\n');
  }

  isNewFile(path: string): boolean {
    return this.files.some((file) => file.path === path && file.before === undefined);
  }

  /** False where its source cannot be found. */
  assertsNothing(test: NamedTest): boolean {
    const language = languageOf(this.holdersOf(test)[0]?.path ?? '');
    return language !== undefined && this.sourcesOf(test).every((source) => cannotFail(source, language));
  }

  /** The tests that this version writes out and the other lacks in that form. */
  declaredEdits(): (NamedTest & { file: string })[] {
    return this.files.flatMap(({ path: file, [this.version]: text }) => {
      const testFiles = languageOf(file)?.testFiles;
      const titles = text && testFiles?.holdsTests(file, text) ? new Set(testFiles.declaredTests(text)) : [];
      return [...titles].map((title) => ({ name: title, title, file })).filter((test) => this.isEdited(test));
    });
  }
}
