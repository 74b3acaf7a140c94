import { phrases, wording, wordingTable } from '../../../text/wordings.js';
import { FILE, FILE_ALONE, type LocatedClue } from './diagnostics.js';
import { clueOf, isErrorLine, keyOf } from './error-lines.js';
import { soundsWrong } from './error-text.js';

/** How far below a failed test its message may stand. */
const NEARBY_LINES = 4;
/** How far below its heading an unhandled error may stand. Runners quote the source in between. */
const SOURCE_LINES = 14;

/** The group is the test's name. A runner names a test in several places, and `tail` or `grep` may leave only one. */
const FAILED_TEST = wordingTable(
  { pattern: /^--- FAIL: (\S+)/, example: '--- FAIL: TestTotal (0.00s)' }, // Go
  { pattern: /^FAILED (\S+::\S+)/, example: 'FAILED test_cart.py::test_total' }, // pytest
  { pattern: /^(\S+::\S+) FAILED/, example: 'test_cart.py::test_total FAILED' },
  { pattern: /^FAIL(?:ED)? +(?:\[ *[\d.]+s\] )?([\w./@].*)/, example: 'FAIL test/cart.test.ts' }, // Jest, Vitest, nextest
  { pattern: /^● (.+ › .+)/, example: '● cart › adds up' }, // Jest
  { pattern: /^[×✖✕] (.+) \(?[\d.]+ ?ms\)?$/, example: '× adds up 3ms' }, // Vitest, node --test
  { pattern: /^(?:FAIL|ERROR): (\w+ \(.*)/, example: 'FAIL: test_total (cart.CartTest)' }, // unittest
  { pattern: /^\(fail\) (?!\(unnamed\))(.+)/, example: '(fail) cart > adds up' }, // Bun
  { pattern: /^not ok \d+ (?:- )?(.+)/, example: 'not ok 1 - adds up' }, // TAP
  { pattern: /^test (\S+) \.\.\. FAILED/, example: 'test cart::total ... FAILED' }, // cargo
  {
    pattern: /^thread '(?!main')([\w:]+)'.{0,20} panicked at /,
    example: "thread 'cart::total' panicked at src/cart.rs:3:1:",
  },
  { pattern: /^([\w:]+Test#test_\S+?)(?: \[.+\])?:$/, example: 'CartTest#test_total:' }, // Minitest
  { pattern: /^rspec (\S+:\d+.*)/, example: 'rspec ./spec/cart_spec.rb:3' },
  { pattern: /^\d+\) (\[[\w -]+\] › .+)/, example: '1) [chromium] › cart.spec.ts:3:1' }, // Playwright
  { pattern: /^\d+\) (test .+ \([\w.]+\)|[\w\\]+::\w+)/, example: '1) CartTest::testTotal' }, // ExUnit, PHPUnit
  { pattern: /^Failed (\S+) \[.{1,20}s\]$/, example: 'Failed CartTests.Total [3 ms]' }, // dotnet
  { pattern: /^(\S+ > .+) FAILED$/, example: 'CartTest > total() FAILED' }, // Gradle
  {
    pattern: /^\[ERROR\] (\S+) .{0,40}<<< (?:FAILURE|ERROR)!$/,
    example: '[ERROR] CartTest.total -- 0.1 s <<< FAILURE!',
  }, // Maven
  {
    pattern: /^✘ Test ("[^"]+"|\S+\)) (?:recorded an issue|failed after)/,
    example: '✘ Test total() failed after 0.1 seconds',
  }, // Swift
  { pattern: /^Test [Cc]ase '(.+)' failed/, example: "Test Case 'CartTests.testTotal' failed" }, // XCTest
);
/** A quick check that every line above passes, so that most lines need not be tried against them all. */
const MAY_NAME_TEST = /[Ff]ail|FAIL|ERROR|#test_|^[●×✖✕✘]|^(?:not ok|thread|rspec|\d+\)) /;
/** cargo lists the bare names once more above its summary. */
const RUST_PATH = /^\w+(?:::\w+)+$/;
/** Mocha numbers the failures below its count, with the suite on one line and the test on the next. */
const MOCHA_COUNT = wording(/^\d+ failing$/, '2 failing');
const DURATION = / [[(][\d.]+ ?m?s[\])]$/;

/** A heading above an error that no test caught. */
const UNHANDLED = phrases(
  { pattern: /^\W*unhandled (?:error|rejection)/, example: '⎯⎯ Unhandled Rejection ⎯⎯' },
  { pattern: /^\W*ERROR collecting/, example: '==== ERROR collecting test_cart.py' },
  { pattern: /^\W*Test suite failed to run/, example: '● Test suite failed to run' },
);
const PANIC = wording(
  /^thread '.{1,80}'.{0,20} panicked at (?!library)\S+:$/,
  "thread 'main' panicked at src/main.rs:3:1:",
);
/** pytest and Swift Testing give the reason after the name. */
const REASON_IN_LINE = wording(
  /(?:^FAILED \S+ - | recorded an issue at \S+ )(.+)/,
  'FAILED test_cart.py::test_total - KeyError: 0',
);
const GO_MESSAGE = wording(/^\S+\.go:\d+: /, 'cart_test.go:12: got 2, want 3');
const ASSERTION = phrases(
  { pattern: /(?:assert|expect|equal)/, example: 'expected no error' },
  { pattern: /\b(?:want|got|should)\b/, example: 'got an error, want nil' },
);
const FILE_WITHIN = new RegExp(String.raw`(?:^|\s)${FILE}(?=$|[\s:])`);

function testNamedIn(line: string): string | undefined {
  if (!MAY_NAME_TEST.test(line)) return undefined;
  for (const { pattern } of FAILED_TEST) {
    const name = pattern.exec(line)?.[1];
    if (name) return name;
  }
  return undefined;
}

const isReason = (line: string): boolean => line.startsWith('AssertionError') || isErrorLine(line);

/** Why the test that is named at `at` failed, where the runner says so nearby. */
function reasonAt(lines: string[], at: number): string | undefined {
  const [line = '', ...below] = lines.slice(at, at + NEARBY_LINES);
  if (/^thread |#test_/.test(line)) return below[0];
  // With `-v`, Go gives the reason above.
  const ofGo = [below[0], lines[at - 1]].find((near) => GO_MESSAGE.test(near ?? ''));
  const nextTest = below.findIndex(testNamedIn);
  return (
    ofGo ?? REASON_IN_LINE.exec(line)?.[1] ?? below.slice(0, nextTest === -1 ? undefined : nextTest).find(isReason)
  );
}

function failedTestAt(lines: string[], at: number, name: string, heading?: string): LocatedClue[] {
  const line = (lines[at] ?? '').replace(DURATION, '');
  const reason = reasonAt(lines, at) ?? '';
  const path = FILE_WITHIN.exec(`${line} ${reason}`)?.[1] ?? heading;
  const message = reason.replace(GO_MESSAGE, '');
  const test: LocatedClue = {
    key: `test ${keyOf(name.replace(DURATION, ''))}`,
    line: /^\W*(?:FAIL|fail)|FAILED$/.test(line) ? line : name,
    path,
    kind: 'test',
    reason: keyOf(message) || undefined,
  };
  // An error may make many tests fail, so it is a clue of its own. A failed assertion is not: any test could print it.
  return soundsWrong(message) && !ASSERTION.test(message) ? [{ ...clueOf(message), path }, test] : [test];
}

/** One finding for each key: the first that gives a reason, else the first. */
function onePerKey(findings: LocatedClue[]): LocatedClue[] {
  const byKey = new Map<string, LocatedClue>();
  for (const finding of findings) {
    const known = byKey.get(finding.key);
    if (!known || (finding.reason && !known.reason)) byKey.set(finding.key, finding);
  }
  return [...byKey.values()];
}

/** cargo and Mocha list failed tests as bare names. Those are read only where the output has that runner's summary. */
function listedTestReader(lines: string[]): (line: string, at: number) => string | undefined {
  if (lines.some((line) => line.startsWith('test result: FAILED'))) return (line) => RUST_PATH.exec(line)?.[0];
  const countAt = lines.findIndex((line) => MOCHA_COUNT.test(line));
  return (line, at) => {
    const suite = countAt !== -1 && at > countAt ? /^\d+\) (.+)/.exec(line)?.[1] : undefined;
    const test = /^(.+):$/.exec(lines[at + 1] ?? '')?.[1];
    return suite && test ? `${suite}: ${test}` : suite;
  };
}

/** The failed tests in the output. The first error that made one fail is listed before them. */
export function failedTestsIn(lines: string[]): LocatedClue[] {
  const listedAt = listedTestReader(lines);
  let heading: string | undefined;
  const findings = lines.flatMap((line, at): LocatedClue[] => {
    heading = FILE_ALONE.exec(line)?.[1] ?? heading;
    // A panic that names no test is known by the message below it.
    if (PANIC.test(line) && !testNamedIn(line) && lines[at + 1]) return [clueOf(lines[at + 1] ?? '')];
    if (UNHANDLED.test(line)) {
      const error = lines.slice(at + 1, at + SOURCE_LINES).find(isErrorLine);
      return error ? [{ ...clueOf(error), path: heading }] : [];
    }
    const name = testNamedIn(line) ?? listedAt(line, at);
    return name ? failedTestAt(lines, at, name, heading) : [];
  });
  const causes = findings.filter(({ kind }) => kind !== 'test');
  return onePerKey([...causes.slice(0, 1), ...findings]);
}
