import { wordSet } from '../../../text/patterns.js';
import { anyWordingExactly, wording } from '../../../text/wordings.js';
import type { CheckCommand } from '../events.js';
import { doesProjectWork, isUtility, TASK_RUNNERS } from './commands.js';

const CHECKS: { check: CheckCommand; tools: Set<string>; tasks: RegExp }[] = [
  {
    check: 'test',
    tools: wordSet(
      'pytest unittest jest vitest mocha ava karma playwright cypress rspec phpunit pest bats ctest gotestsum ginkgo',
    ),
    tasks: wording(/(?:^|[:_-])(?:tests?|t|nextest|spec|e2e|coverage)(?:$|[:_A-Z-])/, 'test:unit'),
  },
  {
    check: 'lint',
    tools: wordSet(
      'eslint biome oxlint prettier stylelint knip ruff flake8 pylint black isort golangci-lint staticcheck gofmt',
      'rubocop shellcheck actionlint markdownlint swiftlint ktlint phpstan pre-commit',
    ),
    tasks: wording(/(?:lint|clippy|vet|credo|fmt|format|analyze|dialyzer)/i, 'lint:css'),
  },
  {
    check: 'build',
    tools: wordSet(
      'tsc tsgo vue-tsc svelte-check mypy pyright rustc gcc g++ cc clang clang++ javac kotlinc swiftc xcodebuild',
      'cmake ninja make webpack esbuild',
    ),
    tasks: wording(/(?:build|compile|type-?check|types|assemble|^package$)/i, 'typecheck'),
  },
  {
    check: 'all',
    tools: wordSet('tox nox'),
    tasks: wording(/^(?:check|ci$|verify|validate|precommit|quality)/, 'verify'),
  },
];
const RUNS_TESTS = anyWordingExactly(
  { pattern: /^node .*--test$/, example: 'node --test' },
  { pattern: /^python[\d.]* test_\w+\.py$/, example: 'python3 test_cart.py' },
  {
    pattern: /(?:^|\/|sh )(?:run[_-])?test(?:s|[_-](?:all|unit|e2e|integration|ci)|(?=\.sh)|(?<=\/test))(?:\.sh)?$/,
    example: 'test-all',
  },
);

/** What a program checks, if it is a known linter, compiler or test runner, or a task named after one. */
export function checkOf(program: string): CheckCommand | undefined {
  if (program === 'npm ci') return undefined;
  if (RUNS_TESTS.test(program)) return 'test';
  if (/^(?:go|cargo|dotnet|swift) run\b/.test(program)) return 'other';
  const [name = '', ...verbs] = program.split(' ');
  const task = TASK_RUNNERS.has(name) ? verbs.at(-1) : undefined;
  return CHECKS.find(({ tools, tasks }) => tools.has(task ?? program) || (task && tasks.test(task)))?.check;
}

/** What compilers, linters, test runners and git's hooks print, whatever script ran them. */
const DIAGNOSTICS = anyWordingExactly(
  { pattern: /^(?:\[\S{1,40}\] )?\S{1,300}\.\w{1,6}[:(]\d+[:,]\d/m, example: 'src/a.go:3:1: unused variable' },
  { pattern: /^ {0,8}(?:--- FAIL|FAIL(?:ED)?\s|error(?:\[E| TS)\d)/m, example: 'error[E0425]: cannot find value' },
  { pattern: /\b\d+ (?:fail|failed|failing|failures?|problems?)\b/, example: '✖ 2 problems' },
  {
    pattern: /(?:husky|lefthook|pre-(?:commit|push)|lint-staged|hook id)/,
    example: 'husky - pre-commit script failed',
  },
);

/** Limits the searches of the output: one is made for each program, and a generated command may run thousands. */
const MAX_PROGRAMS_SEARCHED = 50;

/** The program to blame for a command's failure. In `go build && ./deploy.sh`, the output tells which it was. */
export function blame(
  programs: string[],
  output: string,
  testsFailed: boolean,
): { program?: string; check?: CheckCommand } {
  const checkers = programs.filter(checkOf);
  const fitting = checkers.findLast((program) => (checkOf(program) === 'test') === testsFailed);
  const checker = fitting ?? checkers.at(-1);
  const named = [...new Set(programs)]
    .slice(0, MAX_PROGRAMS_SEARCHED)
    .find((program) => output.includes(`${program.split(' ', 1)[0]}: `) && doesProjectWork(program));
  const last =
    programs.findLast((program) => !isUtility(program)) ?? programs.findLast(doesProjectWork) ?? programs.at(-1);
  if (!last || (!checkers.includes(last) && !DIAGNOSTICS.test(output))) return { program: named ?? last };
  return checker ? { program: checker, check: checkOf(checker) } : { program: last, check: 'other' };
}

/** The summary in which a test runner counts its failed tests. */
const COUNTS_FAILURES = anyWordingExactly(
  {
    pattern: /^(?:Tests?(?: Files| Suites)?|Test result):? .{0,40}\b[1-9]\d* failed/,
    example: 'Tests: 1 failed, 4 passed',
  }, // Jest, Vitest
  { pattern: /^test result: FAILED/, example: 'test result: FAILED. 4 passed; 1 failed' }, // cargo
  {
    pattern: /^=* ?(?:\d+ \w+, ){0,4}[1-9]\d* (?:failed|errors?)(?:, \d+ \w+){0,6}(?: in [\d.]+s|,.* passed)/,
    example: '== 1 failed in 0.12s ==',
  }, // pytest
  { pattern: /^(?:\d+ pass(?:ed|ing)?, )?[1-9]\d* (?:tests? )?fail(?:ed|ing)?(?:$|, \d+ pass)/, example: '1 failing' }, // Bun, Mocha, Playwright
  { pattern: /^[#ℹ] fail [1-9]/, example: '# fail 1' }, // node --test, TAP
  { pattern: /^FAILED (?:\((?:failures|errors)=|\| \d+ passed)/, example: 'FAILED (failures=1)' }, // unittest, Deno
  {
    pattern: /^\d+ (?:examples?|tests?|runs?|specs?), (?:\d+ \w+, ){0,2}[1-9]\d* (?:failure|error)/,
    example: '5 examples, 1 failure',
  }, // RSpec, Minitest, ExUnit
  {
    pattern: /^(?:\[ERROR\] )?Tests(?: run)?: \d+, .{0,40}(?:Failures|Errors): [1-9]/,
    example: 'Tests run: 5, Failures: 1',
  }, // Maven, PHPUnit
  { pattern: /^\d+ tests? completed, [1-9]\d* failed/, example: '5 tests completed, 1 failed' }, // Gradle
  { pattern: /^Failed! +- Failed: +[1-9]/, example: 'Failed! - Failed: 1, Passed: 4' }, // dotnet
  { pattern: /^\d+% tests passed, [1-9]\d* tests? failed/, example: '80% tests passed, 1 tests failed' }, // CTest
  { pattern: /^Executed \d+ tests?, with [1-9]\d* failures?/, example: 'Executed 5 tests, with 1 failure' }, // XCTest
  { pattern: /^✘ Test run with .{1,60} failed after/, example: '✘ Test run with 5 tests failed after 0.1 seconds' },
  { pattern: /^Summary \[.{0,20}\] .{0,80}\b[1-9]\d* failed/, example: 'Summary [0.1s] 5 tests run: 1 failed' }, // nextest
);
/** Spares most hooks the time to compile the long pattern. */
const MAY_COUNT = /[Ff]ail|FAIL|\d error|Errors: /;
/** The line of one failed test, for output whose summary was cut off. */
const MARKS_FAILURE = anyWordingExactly(
  { pattern: /^--- FAIL: /, example: '--- FAIL: TestTotal' },
  { pattern: /^FAIL(?:$|\s)/, example: 'FAIL test/cart.test.ts' },
  { pattern: /^FAILED \S+::/, example: 'FAILED test_cart.py::test_total' },
);
const COUNTS_PASSES = anyWordingExactly(
  { pattern: /^ok\s+\S+\s/, example: 'ok  shop/cart 0.2s' }, // Go
  { pattern: /^OK$/, example: 'OK' }, // unittest
  { pattern: /^0 fail$/, example: '0 fail' }, // Bun
  { pattern: /\b[1-9]\d* pass(?:ed|ing)?\b/, example: 'Tests: 5 passed' },
  { pattern: /\b0 failures/, example: '5 examples, 0 failures' },
  { pattern: /Failures: 0/, example: 'Tests run: 5, Failures: 0' },
  { pattern: /^Passed! /, example: 'Passed! - Failed: 0' },
  { pattern: /^✔ Test run with/, example: '✔ Test run with 5 tests passed' },
);
const COUNTS_ERRORS = wording(/^[1-9]\d* errors?$/, '2 errors');
const PASSED_COUNT = wording(/\b(\d+) pass(?:ed|ing)?\b/, 'Tests: 1 failed, 4 passed');

/** Bun prints "0 fail" even if a test file could not be loaded, and counts such errors on the next line. */
const countsFailures = (line: string, at: number, lines: string[]): boolean =>
  (MAY_COUNT.test(line) && COUNTS_FAILURES.test(line)) || (lines[at - 1] === '0 fail' && COUNTS_ERRORS.test(line));

export interface TestVerdict {
  passed: boolean;
  /** The line that says so. */
  line: string;
}

/** What a test runner says of its own run, which holds whatever the exit code was. */
export function testVerdict(lines: string[]): TestVerdict | undefined {
  const failed = lines.findLast(countsFailures) ?? lines.find((line) => MARKS_FAILURE.test(line));
  const line = failed ?? lines.findLast((text) => COUNTS_PASSES.test(text));
  return line === undefined ? undefined : { passed: failed === undefined, line };
}

/** The last count of passed tests in a runner's output. */
export function passedCount(lines: string[]): number | undefined {
  const count = lines.flatMap((line) => PASSED_COUNT.exec(line)?.[1] ?? []).at(-1);
  return count === undefined ? undefined : Number(count);
}
