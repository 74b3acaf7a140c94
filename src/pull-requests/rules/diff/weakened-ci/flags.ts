import { anyOf, anyOfExactly } from '../../../../text/patterns.js';
import type { DiffFile } from '../diff.js';
import { checkOn } from './commands.js';
import { changedSettings, type Loosening, type SettingLine } from './setting-lines.js';

const LEAVES_OUT_TESTS = anyOfExactly(
  /--(?:ignore(?:-glob)?|exclude)[= ]["']?[^\s"']*(?:test|spec)[^\s"']*/g, // --ignore=tests/test_a.py
  /(?:--deselect|--testPathIgnorePatterns|--grep-invert|--exclude-(?:group|tag)s?|--?skip)[= ]["']?[^\s"']+/,
  /(?<=[\s"'])-[km] ?\\?["'][^"']*\bnot [^"'\\]+/, // -k "not slow"
  /-DskipTests\b(?!=false)|-Dmaven\.test\.skip\b(?!=false)|-x test\b|-Dtest=["']?![\w*]+/,
  /--(?:collect-only|no-run|list-?[tT]ests)\b/, // they are only listed or compiled
  /--filter[= ]["']?[^\s"']*![~=][^\s"']+/, // --filter "Name!~Total"
);
const STRICT_FLAG =
  /-Werror\b(?!=)|-D ?warnings\b|--deny[= ]warnings\b|--strict\b(?!-)|--warnings-as-errors|--max-warnings[= ]0|-W ?error\b/g;
/** These run the tests on their way, without naming them. */
const BUILDS_WITH_TESTS = /\b(?:mvnw?|gradlew?) (?:\S+ )*(?:build|check|package|install)\b/;
const RUNNER_OPTIONS = /^(?:addopts|PYTEST_ADDOPTS)\b/m;

const RUNNER_CONFIG = anyOf(
  /(?:^|\/)(?:(?:jest|vitest|vite|playwright|karma|cypress|ava)[\w.-]*\.(?:config|conf)[\w.-]*|\.mocharc\.\w+)$/,
  /(?:^|\/)(?:phpunit\.xml[\w.]*|pom\.xml|build\.gradle(?:\.kts)?)$/,
);
/** Keys that only a test runner has. */
const EXCLUDES_TESTS =
  /\b(?:testPathIgnorePatterns|testIgnore|excludeSpecPattern|collect_ignore\w*|norecursedirs|excludeTestsMatching)\b/;
const EXCLUDES = /\b(?:excludes?|ignore)\b/;
const OTHER_TOOL = /cover|jacoco|lint|spotless|checkstyle|watch|optimizeDeps|dts|license|\brat\b|jar\b|shade/i;
/** One test file or class, or a folder below the tests. */
const SOME_TESTS =
  /[\w-]+[._-](?:test|spec)\b[\w.\\]*|\btest_\w+|\b[A-Z]\w+(?:Tests?|IT)\b|\b(?:tests?|__tests__|spec)\/(?!fixtures?|\w*data)[\w-]+/g;

const matchesIn = (lines: SettingLine[], pattern: RegExp): Set<string> =>
  new Set(lines.flatMap(({ text }) => text.match(pattern) ?? []));

/** Finds the line among `others` that is another version of a line, by the way it starts. */
function twinFinder(others: SettingLine[]): (line: SettingLine) => SettingLine | undefined {
  const startOf = ({ text }: SettingLine): string => /^(?:- )?(?:run: )?["']?[^\s"']*/.exec(text)?.[0] ?? '';
  const byStart = new Map(others.toReversed().map((line) => [startOf(line), line]));
  return (line) => byStart.get(startOf(line));
}

/** Tests that a runner's flags or its config newly leave out. */
export function testsLeftOut(file: DiffFile): Loosening[] {
  const { removed, added } = changedSettings(file);
  const twinOf = twinFinder(removed);
  const [oldFlags, oldNames] = [matchesIn(removed, LEAVES_OUT_TESTS), matchesIn(removed, SOME_TESTS)];
  const byFlag = (line: SettingLine): boolean => {
    if (!line.text.match(LEAVES_OUT_TESTS)?.some((flag) => !oldFlags.has(flag))) return false;
    if (RUNNER_OPTIONS.test(`${line.parents}\n${line.text}`)) return true;
    // A new step that runs only some tests takes none away.
    const command = twinOf(line)?.text ?? (line.text.startsWith('--') ? line.parents.split('\n').at(-1) : '') ?? '';
    return file.status !== 'added' && (checkOn(command) === 'test' || BUILDS_WITH_TESTS.test(command));
  };
  const byList = ({ text, parents }: SettingLine): boolean => {
    const key = `${parents.slice(parents.lastIndexOf('\n') + 1)}\n${text}`;
    const excludes =
      EXCLUDES_TESTS.test(key) ||
      (RUNNER_CONFIG.test(file.path) && EXCLUDES.test(key) && !OTHER_TOOL.test(parents + text));
    return excludes && file.status !== 'added' && text.match(SOME_TESTS)?.some((name) => !oldNames.has(name)) === true;
  };
  return added
    .filter((line) => byFlag(line) || byList(line))
    .map((line) => ({ file, says: 'Tests are left out', before: twinOf(line)?.line, after: line.line }));
}

/** Commands that stay, but lose the flag that made warnings fail them. */
export function strictFlagsDropped(files: DiffFile[]): Loosening[] {
  const kept = matchesIn(
    files.flatMap((file) => changedSettings(file).added),
    STRICT_FLAG,
  );
  if (kept.size > 0) return [];
  return files.flatMap((file) => {
    const { removed, added } = changedSettings(file);
    const twinOf = twinFinder(added);
    return removed.flatMap((line): Loosening[] => {
      const twin = line.text.match(STRICT_FLAG) ? twinOf(line) : undefined;
      return twin ? [{ file, says: 'A strict setting is turned off', before: line.line, after: twin.line }] : [];
    });
  });
}
