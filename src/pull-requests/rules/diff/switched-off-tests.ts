import type { Finding } from '../../../model/finding.js';
import { locate } from '../../../model/finding.js';
import type { PatchLine } from '../../../model/patch.js';
import { listNames, plural } from '../../../text/text.js';
import type { Diff, DiffFile } from './diff.js';
import { quoteLine } from './hunks.js';
import { isAnnotation, isTestCode, marks, mayHoldInlineTests, opensTest } from './test-syntax.js';

/** A file that gains or loses more than this may have taken over a test, or lost what one covered. */
const MOVED_LINES = 20;

function switchedOff(file: DiffFile): Finding[] {
  const lines = file.lines ?? [];
  const opensNewTest = (line?: PatchLine): boolean => line?.kind === 'added' && opensTest(file, line.text);
  const moved = new Set(lines.filter(({ kind }) => kind === 'removed').map(({ text }) => text.trim()));
  const isSkip = ({ text }: PatchLine, at: number): boolean =>
    marks(file, 'skips', text) ||
    (marks(file, 'skipsFromInside', text) &&
      !/\b(?:if|unless|except|else|case)\b/.test(`${lines[at - 1]?.text} ${text.split(/['"]/)[0]}`));
  return lines.flatMap((line, at): Finding[] => {
    const focused = marks(file, 'focuses', line.text);
    if (line.kind !== 'added' || moved.has(line.text.trim()) || !(focused || isSkip(line, at))) return [];
    // A marker on a new test takes nothing away.
    const isNew = !focused && isAnnotation(line.text) && [at - 1, at + 1].some((near) => opensNewTest(lines[near]));
    const quoted = quoteLine(line.text);
    return [
      {
        rule: focused ? 'focused-test' : 'skipped-test',
        location: locate(file.path, line.line),
        severity: isNew ? 'INFO' : 'WARNING',
        category: 'testing',
        description: `${quoted} ${focused ? 'focuses a test, so the others will not run' : 'skips a test'}.`,
        fix: focused ? 'Remove the focus before merging.' : 'Turn it back on, or say why it is skipped.',
        source: 'diff',
      },
    ];
  });
}

/** A folder of tests also holds helpers and sample apps, whose loss weakens no test. */
function heldTests(file: DiffFile): boolean {
  const { path, lines = [] } = file;
  return /(?:test|spec)[^/]*$/i.test(path) || lines.some(({ text }) => opensTest(file, text));
}

function deletedTests({ files }: Diff): Finding[] {
  const tests = files.filter(isTestCode);
  const deleted = tests.filter((file) => file.status === 'removed' && heldTests(file)).map(({ path }) => path);
  const [first] = deleted;
  if (!first) return [];
  // Removing tests is fine if the code that they covered is removed too, or if they move to another file.
  const isExplained =
    tests.some(({ status, additions, deletions }) => status === 'added' || additions - deletions > MOVED_LINES) ||
    files.some(
      ({ kind, status, additions, deletions }) =>
        kind === 'source' && (status === 'removed' || deletions - additions > MOVED_LINES),
    );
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
export function switchedOffTests(diff: Diff): Finding[] {
  const holdsTests = (file: DiffFile): boolean => isTestCode(file) || mayHoldInlineTests(file);
  return [...deletedTests(diff), ...diff.files.filter(holdsTests).flatMap(switchedOff)];
}
