import { anyWordingExactly, phrases, wording } from '../../../../text/wordings.js';
import type { DiffFile } from '../diff.js';
import { checkOn } from './commands.js';
import { changedSettings, type Loosening, type SettingLine } from './setting-lines.js';

const LEAVES_OUT_TESTS = anyWordingExactly(
  {
    pattern: /--(?:ignore(?:-glob)?|exclude)[= ]["']?[^\s"']*(?:test|spec)[^\s"']*/g,
    example: 'pytest --ignore=tests/test_cart.py',
  },
  {
    pattern: /(?:--deselect|--testPathIgnorePatterns|--grep-invert|--exclude-(?:group|tag)s?|--?skip)[= ]["']?[^\s"']+/,
    example: 'go test -skip TestTotal',
  },
  { pattern: /(?<=[\s"'])-[km] ?\\?["'][^"']*\bnot [^"'\\]+/, example: 'pytest -k "not slow"' },
  { pattern: /-D(?:skipTests|maven\.test\.skip)\b(?!=false)/, example: 'mvn package -DskipTests' },
  { pattern: /-Dtest=["']?![\w*]+/, example: 'mvn test -Dtest=!CartTest' },
  { pattern: /-x test\b/, example: './gradlew build -x test' },
  { pattern: /--(?:collect-only|no-run|list-?[tT]ests)\b/, example: 'cargo test --no-run' },
  { pattern: /--filter[= ]["']?[^\s"']*![~=][^\s"']+/, example: 'dotnet test --filter "Name!~Total"' },
);
const STRICT_FLAG = anyWordingExactly(
  { pattern: /-W ?error\b/g, example: 'pytest -W error' },
  { pattern: /(?:-D ?|--deny[= ])warnings\b/, example: 'cargo clippy -- -D warnings' },
  { pattern: /--strict\b(?!-)/, example: 'mypy --strict .' },
  { pattern: /--warnings-as-errors/, example: 'mix compile --warnings-as-errors' },
  { pattern: /--max-warnings[= ]0/, example: 'eslint --max-warnings 0 .' },
);
/** These run the tests on their way, without naming them. */
const BUILDS_WITH_TESTS = wording(/\b(?:mvnw?|gradlew?) (?:\S+ )*(?:build|check|package|install)\b/, './gradlew build');
const RUNNER_OPTIONS = wording(/^(?:addopts|PYTEST_ADDOPTS)\b/m, 'addopts = "-q"');

const RUNNER_CONFIG = phrases(
  {
    pattern: /(?:^|\/)(?:(?:jest|vitest|vite|playwright|karma|cypress|ava)[\w.-]*\.conf[\w.-]*|\.mocharc\.\w+)$/,
    example: 'vitest.config.ts',
  },
  { pattern: /(?:^|\/)(?:phpunit\.xml[\w.]*|pom\.xml|build\.gradle(?:\.kts)?)$/, example: 'app/pom.xml' },
);
/** Keys that only a test runner has. */
const EXCLUDES_TESTS = wording(
  /\b(?:testPathIgnorePatterns|testIgnore|excludeSpecPattern|collect_ignore\w*|norecursedirs|excludeTestsMatching)\b/,
  "testPathIgnorePatterns: ['cart']",
);
const EXCLUDES = /\b(?:excludes?|ignore)\b/;
/** A runner's config also has lists that leave tests out of other things, such as coverage or a jar. */
const OTHER_TOOL = wording(
  /(?:cover|jacoco|lint|spotless|checkstyle|watch|optimizeDeps|dts|license|\brat\b|jar\b|shade)/i,
  "coverage: { exclude: ['test/cart'] }",
);
/** One test file or class, or a folder below the tests. */
const SOME_TESTS = anyWordingExactly(
  { pattern: /[\w-]+[._-](?:test|spec)\b[\w.\\]*/g, example: 'cart.test.ts' },
  { pattern: /\btest_\w+/, example: 'test_cart.py' },
  { pattern: /\b[A-Z]\w+(?:Tests?|IT)\b/, example: 'CartTest' },
  { pattern: /\b(?:tests?|__tests__|spec)\/(?!fixtures?|\w*data)[\w-]+/, example: 'tests/checkout' },
);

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
