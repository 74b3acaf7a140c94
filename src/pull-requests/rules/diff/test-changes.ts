import type { Finding } from '../../../model/finding.js';
import { locate } from '../../../model/location.js';
import type { PatchLine } from '../../../model/patch.js';
import { clip, plural } from '../../../text/text.js';
import { changedCodeLines, type Diff, type DiffFile, listNames } from './diff.js';

const KEEPS_TESTS_IN_SOURCE = /\.(?:rs|zig|d)$/;
const OPENS_A_TEST =
  /^\s*(?:#\[(?:cfg\(test\)|(?:\w+::)?(?:test|rstest|test_case|quickcheck)\b)|(?:it|test)(?:\.each)?\(\s*['"`[]|(?:async )?def test_|func Test[A-Z_]|@(?:Parameterized)?Test\b|\[(?:Fact|Theory|Test)\]|TEST(?:_[FP]|_CASE)?\(|test "|unittest\s*\{|>>> |iex> |\/\/[/!] +assert|if \(import\.meta\.vitest)/;
const INSIDE_TESTS =
  /^\s*(?:pub(?:\(\w+\))? )?(?:mod \w*tests?\b|(?:async )?fn test_|test ")|^\s*#\[(?:cfg\(test\)|(?:\w+::)?test\b)/;
const SKIPS =
  /^\s*(?:(?:it|test|describe|context|suite)(?:\.\w+)?\.(?:skip|todo)(?:\.each)?[(`]\s*(?:['"`[]|$)|x(?:it|test|describe|context)[( ]\s*['"`]|@(?:pytest\.mark|unittest)\.skip\b|@(?:Disabled|Ignore)\b|#\[ignore\b|\[Ignore\b|\[(?:Fact|Theory)\(Skip\b)/;
/** A skip in a test's body is often behind an `if`, which is fair; these count only when they are not. */
const SKIPS_FROM_INSIDE =
  /^\s*(?:t\.Skip(?:f|Now)?\(|pytest\.skip\(|this\.skip\(|\$this->markTestSkipped\(|skip(?: ['"]|$))/;
const FOCUSES =
  /^\s*(?:(?:it|test|describe|context|suite)(?:\.\w+)?\.only\b|f(?:it|describe|context)[( ]\s*['"`]|F(?:It|Describe)\(")/;
/** Taking one of these away turns a test that was waiting for the fix back on. */
const EXPECTS_FAILURE = /xfail|expectedFailure|skip|@Disabled|@Ignore|#\[ignore/i;
const TEST_CODE = /\.(?:[cm]?[jt]sx?|py|go|rs|java|kt|scala|rb|php|cs|swift|c|cc|cpp|exs|dart)$/;
const TEST_MATERIAL = /fixtures?|snapshots?|test[_-]?data|__mocks__/i;

export interface TestChanges {
  /** Files in which tests were added or changed. */
  files: string[];
  /** Why the diff may hold a test that cannot be seen. */
  doubt?: string;
}

function addsTestsInside(file: DiffFile): boolean {
  let inTests = false;
  let scope: string | undefined;
  return (file.lines ?? []).some((line) => {
    if (line.scope !== scope) inTests = INSIDE_TESTS.test(line.scope);
    scope = line.scope;
    inTests ||= line.kind !== 'removed' && INSIDE_TESTS.test(line.text);
    if (line.kind !== 'added' || SKIPS.test(line.text)) return false;
    return (
      OPENS_A_TEST.test(line.text) || (inTests && KEEPS_TESTS_IN_SOURCE.test(file.path) && /^\s*[^\s/]/.test(line.text))
    );
  });
}

/** Whether every test that the patch adds is skipped. A decorator or a call inside skips a test that opens as usual. */
function addsOnlySkipped(added: PatchLine[]): boolean {
  const skips = added.filter(({ text }) => SKIPS.test(text));
  const fromOutside = skips.filter(({ text }) => /^\s*[@#[]/.test(text));
  return skips.length > 0 && added.filter(({ text }) => OPENS_A_TEST.test(text)).length <= fromOutside.length;
}

function isEvidence(file: DiffFile): boolean {
  if (file.status === 'removed') return false;
  if (file.kind === 'source') return addsTestsInside(file);
  if (file.kind !== 'test') return false;
  // A snapshot shows a change by losing a line too, and a binary one has no lines to count.
  const isMaterial = !TEST_CODE.test(file.path) || TEST_MATERIAL.test(file.path);
  if (isMaterial) return file.status !== 'renamed' || file.additions + file.deletions > 0;
  if (!file.lines) return file.additions > 0;
  const changes = changedCodeLines(file);
  const added = changes.filter(({ kind, text }) => kind === 'added' && !SKIPS_FROM_INSIDE.test(text));
  if (added.length > 0) return !addsOnlySkipped(added);
  return changes.length > 0 && changes.every(({ kind, text }) => kind === 'removed' && EXPECTS_FAILURE.test(text));
}

export function findTestChanges({ files, code, partial }: Diff): TestChanges {
  const unseen = code.find(
    ({ path, lines, status }) => !lines && status !== 'removed' && KEEPS_TESTS_IN_SOURCE.test(path),
  );
  let doubt = unseen && `the patch of \`${unseen.path}\` is absent, and its language keeps tests in source files`;
  if (partial) doubt = 'GitHub lists only a part of the files';
  return { files: files.filter(isEvidence).map(({ path }) => path), doubt };
}

function switchedOff(file: DiffFile): Finding[] {
  const lines = file.lines ?? [];
  const moved = new Set(lines.filter(({ kind }) => kind === 'removed').map(({ text }) => text.trim()));
  const isSkip = ({ text }: PatchLine, at: number): boolean =>
    SKIPS.test(text) ||
    (SKIPS_FROM_INSIDE.test(text) &&
      !/\b(?:if|unless|except|else|case)\b/.test(`${lines[at - 1]?.text} ${text.split(/['"]/)[0]}`));
  return lines.flatMap((line, at): Finding[] => {
    const focused = FOCUSES.test(line.text);
    if (line.kind !== 'added' || moved.has(line.text.trim()) || !(focused || isSkip(line, at))) return [];
    const quoted = `\`${clip(line.text.trim().replaceAll('`', "'"), 80)}\``;
    return [
      {
        rule: focused ? 'focused-test' : 'skipped-test',
        location: locate(file.path, line.line),
        severity: 'WARNING',
        category: 'testing',
        description: `${quoted} ${focused ? 'focuses a test, so the others will not run' : 'skips a test'}.`,
        fix: focused ? 'Remove the focus before merging.' : 'Turn it back on, or say why it is skipped.',
        source: 'diff',
      },
    ];
  });
}

function deletedTests({ files }: Diff): Finding[] {
  const tests = files.filter(({ kind, path }) => kind === 'test' && TEST_CODE.test(path) && !TEST_MATERIAL.test(path));
  const deleted = tests.filter(({ status }) => status === 'removed').map(({ path }) => path);
  const [first] = deleted;
  if (!first) return [];
  // Tests rightly go with the code that they covered, or into another file.
  const isExplained =
    tests.some(({ status }) => status === 'added') ||
    files.some(({ kind, status }) => kind === 'source' && status === 'removed');
  return [
    {
      rule: 'deleted-test',
      location: first,
      severity: isExplained ? 'INFO' : 'WARNING',
      category: 'testing',
      description: `Deletes ${plural(deleted.length, 'test file')}: ${listNames(deleted)}.`,
      fix: 'Check that what was tested there is gone, or is tested elsewhere.',
      source: 'diff',
    },
  ];
}

/** Tests that the change deletes, skips or focuses. */
export function weakenedTests(diff: Diff): Finding[] {
  const holdsTests = ({ kind, path }: DiffFile): boolean =>
    kind === 'test'
      ? TEST_CODE.test(path) && !TEST_MATERIAL.test(path)
      : kind === 'source' && KEEPS_TESTS_IN_SOURCE.test(path);
  return [...deletedTests(diff), ...diff.files.filter(holdsTests).flatMap(switchedOff)];
}
