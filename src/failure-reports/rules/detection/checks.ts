import { anyOfExactly, wordSet } from '../../../text/patterns.js';
import type { Check } from '../events.js';
import { doesProjectWork, isUtility, TASK_RUNNERS } from './commands.js';

const CHECKS: { check: Check; tools: Set<string>; tasks: RegExp }[] = [
  {
    check: 'test',
    tools: wordSet(
      'pytest unittest jest vitest mocha ava karma playwright cypress rspec phpunit pest bats ctest gotestsum ginkgo',
    ),
    tasks: /(?:^|[:_-])(?:tests?|t|nextest|spec|e2e|coverage)(?:$|[:_A-Z-])/,
  },
  {
    check: 'lint',
    tools: wordSet(
      'eslint biome oxlint prettier stylelint knip ruff flake8 pylint black isort golangci-lint staticcheck gofmt',
      'rubocop shellcheck actionlint markdownlint swiftlint ktlint phpstan pre-commit',
    ),
    tasks: /lint|clippy|vet|credo|fmt|format|analyze|dialyzer/i,
  },
  {
    check: 'build',
    tools: wordSet(
      'tsc tsgo vue-tsc svelte-check mypy pyright rustc gcc g++ cc clang clang++ javac kotlinc swiftc xcodebuild',
      'cmake ninja make webpack esbuild',
    ),
    tasks: /build|compile|type-?check|types|assemble|^package$/i,
  },
  { check: 'all', tools: wordSet('tox nox'), tasks: /^(?:check|ci$|verify|validate|precommit|quality)/ },
];
const RUNS_TESTS = anyOfExactly(
  /^node .*--test$/,
  /^python[\d.]* test_\w+\.py$/,
  /(?:^|\/|sh )(?:run[_-])?test(?:s|[_-](?:all|unit|e2e|integration|ci)|(?=\.sh)|(?<=\/test))(?:\.sh)?$/, // ./test-all
);

/** What a program checks, if it is a known linter, compiler or test runner, or a task named after one. */
export function checkOf(program: string): Check | undefined {
  if (program === 'npm ci') return undefined;
  if (RUNS_TESTS.test(program)) return 'test';
  if (/^(?:go|cargo|dotnet|swift) run\b/.test(program)) return 'other';
  const [name = '', ...verbs] = program.split(' ');
  const task = TASK_RUNNERS.has(name) ? verbs.at(-1) : undefined;
  return CHECKS.find(({ tools, tasks }) => tools.has(task ?? program) || (task && tasks.test(task)))?.check;
}

/** What compilers, linters, test runners and git's hooks print, whatever script ran them. */
const DIAGNOSTICS = anyOfExactly(
  /^(?:\[\S{1,40}\] )?\S{1,300}\.\w{1,6}[:(]\d+[:,]\d/m, // src/a.go:3:1: unused variable
  /^ {0,8}(?:--- FAIL|FAIL(?:ED)?\s|error(?:\[E| TS)\d)/,
  /\b\d+ (?:fail|failed|failing|failures?|problems?)\b/,
  /husky|lefthook|pre-(?:commit|push)|lint-staged|hook id/,
);

/** The output is searched once for each program, and a generated command may have thousands. */
const MAX_SOUGHT = 50;

/** The program to blame for a command's failure. In `go build && ./deploy.sh`, the output tells which it was. */
export function blame(programs: string[], output: string, testsFailed: boolean): { program?: string; check?: Check } {
  const checkers = programs.filter(checkOf);
  const fitting = checkers.findLast((program) => (checkOf(program) === 'test') === testsFailed);
  const checker = fitting ?? checkers.at(-1);
  const named = [...new Set(programs)]
    .slice(0, MAX_SOUGHT)
    .find((program) => output.includes(`${program.split(' ', 1)[0]}: `) && doesProjectWork(program));
  const last =
    programs.findLast((program) => !isUtility(program)) ?? programs.findLast(doesProjectWork) ?? programs.at(-1);
  if (!last || (!checkers.includes(last) && !DIAGNOSTICS.test(output))) return { program: named ?? last };
  return checker ? { program: checker, check: checkOf(checker) } : { program: last, check: 'other' };
}

/** A runner's own word that tests failed. The counts come first, since they say most. */
const COUNTS_FAILURES = anyOfExactly(
  /^(?:Tests?(?: Files| Suites)?|Test result):? .{0,40}\b[1-9]\d* failed/, // Jest, Vitest
  /^test result: FAILED/, // cargo
  /^=* ?(?:\d+ \w+, ){0,4}[1-9]\d* (?:failed|errors?)(?:, \d+ \w+){0,6}(?: in [\d.]+s|,.* passed)/, // pytest
  /^(?:\d+ pass(?:ed|ing)?, )?[1-9]\d* (?:tests? )?fail(?:ed|ing)?(?:$|, \d+ pass)/, // Bun, Mocha, Playwright
  /^[#ℹ] fail [1-9]/, // node --test, TAP
  /^FAILED (?:\((?:failures|errors)=|\| \d+ passed)/, // unittest, Deno
  /^\d+ (?:examples?|tests?|runs?|specs?), (?:\d+ \w+, ){0,2}[1-9]\d* (?:failure|error)/, // RSpec, Minitest, ExUnit
  /^(?:\[ERROR\] )?Tests(?: run)?: \d+, .{0,40}(?:Failures|Errors): [1-9]/, // Maven, PHPUnit
  /^\d+ tests? completed, [1-9]\d* failed/, // Gradle
  /^Failed! +- Failed: +[1-9]/, // dotnet
  /^\d+% tests passed, [1-9]\d* tests? failed/, // CTest
  /^Executed \d+ tests?, with [1-9]\d* failures?/, // XCTest
  /^✘ Test run with .{1,60} failed after/, // Swift Testing
  /^Summary \[.{0,20}\] .{0,80}\b[1-9]\d* failed/, // nextest
);
/** Spares most hooks the time to compile the long pattern. */
const MAY_COUNT = /[Ff]ail|FAIL|\d error|Errors: /;
const MARKS_FAILURE = /^(?:--- FAIL: |FAIL(?:$|\s)|FAILED \S+::)/;
const COUNTS_PASSES =
  /^(?:ok\s+\S+\s|test result: ok|OK$|0 fail$)|\b[1-9]\d* pass(?:ed|ing)?\b|\b0 failures|Failures: 0|^Passed! |^✔ Test run with/;

/** Bun counts the files that could not be loaded apart, in the line after "0 fail". */
const countsFailures = (line: string, at: number, lines: string[]): boolean =>
  (MAY_COUNT.test(line) && COUNTS_FAILURES.test(line)) ||
  (lines[at - 1] === '0 fail' && /^[1-9]\d* errors?$/.test(line));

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
  const count = lines.flatMap((line) => /\b(\d+) pass(?:ed|ing)?\b/.exec(line)?.[1] ?? []).at(-1);
  return count === undefined ? undefined : Number(count);
}
