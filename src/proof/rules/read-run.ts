import { placesInTrace, withoutColour } from '../../ci-reports/index.js';
import type { CaseDetails, TestCase } from '../../model/ci-report.js';
import { type Frame, oneLine, placeFailure, type Surroundings } from './place-failure.js';
import { keyOf, type Obstacle, obstacleTo, type RanTest, type RunResult, type TestFailure, testsWith } from './run.js';
import type { TestSources } from './test-source.js';

export type DetailedCase = TestCase & { details: CaseDetails };

/** Where a case belongs: a file of the job, `undefined` if that is not known, or `false` if it is none of the job's. */
export type Locate = (test: DetailedCase) => string | undefined | false;

/** What a runner's process left behind. */
export interface Remains {
  /** Absent where it gave no report. */
  cases?: DetailedCase[];
  /** The report says that it lacks its end. */
  isCutOff: boolean;
  output: string;
  wasOutputCut: boolean;
  exitCode?: number;
  /** Why Proofgate stopped it: "did not end within 15 s". */
  stoppedBecause?: string;
}

export interface RunContext extends Surroundings {
  /** The runner's name. */
  name: string;
  files: string[];
  isCustom: boolean;
  locate: Locate;
  /** A path in a stack trace, from the root; `undefined` if it is no file of the checkout. */
  fromRoot(path: string): string | undefined;
  sources: TestSources;
  /** What the runner prints when it was given no file that it takes for a test. */
  findsNothing?: RegExp;
  /** Its output from here on tells of errors outside any test. */
  outsideErrors?: RegExp;
}

/** `TypeError: x`, `error[E0425]: x`, `E   ImportError`, `a_test.go:5:2: undefined: X`, `sh: 1: tsc: not found` */
const ERROR_LINE =
  /^\W*(?:\w*Error\b.*:|error(?:\[\w+\])?:|E {3}|\S+\.go:\d+:\d+:)|: error\b|: (?:command )?not found$/;
const NOT_FOUND = 127;
const SIGNALLED = 128;
const MAX_OUTPUT_CHARS = 100_000;
const RESULTS = { passed: 'passed', failed: 'failed', skipped: 'not-run' } as const;
/** Mocha lists a failed hook as a test: `suite "before each" hook for "is empty"`. */
const HOOK = /^"(before|after) (?:each|all)" hook\b/;
/** Of two cases with one name, the worse stands. */
const RANK = { 'not-run': 0, passed: 1, failed: 2 };

const framesIn = (places: Frame[], { fromRoot }: RunContext): Frame[] =>
  places.flatMap(({ path, line }) => {
    const found = fromRoot(path);
    return found ? { path: found, line } : [];
  });

const tailOf = (output: string): string => withoutColour(output.slice(-MAX_OUTPUT_CHARS));

function failureInOutput(output: string, reader: RunContext): TestFailure {
  const text = tailOf(output);
  return placeFailure({ text, frames: framesIn(placesInTrace(text), reader) }, reader);
}

function failureOutsideTests({ details, message }: DetailedCase, remains: Remains, reader: RunContext): TestFailure {
  const stated = placeFailure({ text: details.error, message, frames: framesIn(details.frames, reader) }, reader);
  if (stated.means && !reader.failures.isCompiled) return stated;
  const printed = failureInOutput(remains.output, reader);
  return printed.means ? printed : stated;
}

function ranTest(each: DetailedCase, file: string | undefined, reader: RunContext): RanTest {
  const { name, status, message, details } = each;
  const test: RanTest = { name, title: details.title, file, result: RESULTS[status] };
  if (status !== 'failed') return test;
  const { sources } = reader;
  const written = {
    text: details.error,
    message,
    frames: framesIn(details.frames, reader),
    test: {
      source: sources.sourcesOf(test)[0] ?? sources.newLinesOf(file),
      assertsNothing: sources.assertsNothing(test),
    },
  };
  return { ...test, failure: placeFailure(written, reader) };
}

function readCases(remains: Remains, reader: RunContext): RunResult {
  const run: RunResult = { tests: new Map(), obstacles: [] };
  for (const each of remains.cases ?? []) {
    const { name, status, loadFailure, details } = each;
    // `node --test` lists a file that has no tests, or does not load, as if it were a test.
    const asFile = reader.files.find((file) => file === reader.fromRoot(details.title));
    const file = asFile ?? reader.locate(each);
    const hook = HOOK.exec(details.title);
    if (loadFailure || details.isOutsideTests || asFile || hook) {
      if (status !== 'failed' || (file === false && !loadFailure)) continue;
      const failure = failureOutsideTests(each, remains, reader);
      const obstacle: Obstacle = { file: file || undefined, failure };
      if (hook) obstacle.suite = name.slice(0, -details.title.length);
      else if (!loadFailure && details.isOutsideTests)
        obstacle.suite = remains.cases?.some((other) => other.name.startsWith(`${name} › `)) ? name : '';
      if (hook?.[1] === 'after') run.trouble ??= failure;
      else run.obstacles.push(obstacle);
    } else if (file !== false) {
      const test = ranTest(each, file, reader);
      const twin = run.tests.get(keyOf(test));
      if (!twin || RANK[test.result] > RANK[twin.result]) run.tests.set(keyOf(test), test);
    }
  }
  // A file that has results did load, so what failed there is a hook.
  const loaded = new Set([...run.tests.values()].flatMap(({ file }) => file ?? []));
  for (const obstacle of run.obstacles) if (loaded.has(obstacle.file ?? '')) obstacle.suite ??= '';
  // `node --test` fails the tests behind a failed hook, without a cause of their own.
  for (const test of testsWith('failed', run))
    if (!test.failure?.means && obstacleTo(test, run)?.suite)
      run.tests.set(keyOf(test), { ...test, result: 'not-run', failure: undefined });
  return run;
}

/** The last line that has words, where no line reads as an error. */
function lastWords(output: string, root: string): string {
  return oneLine(
    tailOf(output)
      .split('\n')
      .findLast((line) => /\p{L}{2}/u.test(line)) ?? '',
    root,
  );
}

/** The line of a failed command's output that most likely names the cause. */
export function causeIn(output: string, root: string): string {
  const line = tailOf(output)
    .split('\n')
    .find((each) => ERROR_LINE.test(each.slice(0, 1000)));
  return line ? oneLine(line, root) : lastWords(output, root);
}

/** Why a run has no result at all, or lacks the end of its report. */
function whyUnfinished(remains: Remains, reader: RunContext): TestFailure {
  const { exitCode = 0, output, cases, isCutOff } = remains;
  const { name, isCustom } = reader;
  if (exitCode === NOT_FOUND)
    return { kind: 'not-installed', message: isCustom ? lastWords(output, reader.root) : `${name} is not installed` };
  if (remains.wasOutputCut && isCustom)
    return {
      kind: 'unknown',
      message: 'the output was cut at 64 MB. Write a report to a file, and name it in `prove.reports`',
    };
  if (reader.findsNothing?.test(tailOf(output)))
    return { kind: 'unknown', message: `${name} does not include it, or finds no test in it` };
  const printed = failureInOutput(output, reader);
  if (printed.means && (exitCode !== 0 || printed.kind === 'crash')) return printed;
  const hasDied = exitCode > SIGNALLED || isCutOff || (!cases && !isCustom);
  if (hasDied)
    return { kind: 'crash', exitCode, message: `the process ended with code ${exitCode} before its tests did` };
  if (exitCode !== 0)
    return { kind: 'unknown', message: causeIn(output, reader.root) || `${name} ended with code ${exitCode}` };
  return {
    kind: 'unknown',
    message: isCustom ? 'the command gave no report with a test in it' : `${name} found no test`,
  };
}

/** Why a runner is red although none of its tests is. */
function whyRed({ output: whole, exitCode }: Remains, reader: RunContext): TestFailure {
  const output = tailOf(whole);
  const heading = reader.outsideErrors?.exec(output);
  const printed = heading && failureInOutput(output.slice(heading.index), reader);
  // The runner has placed it: such an error takes a real process down, whoever made it.
  if (printed?.means) return { ...printed, kind: printed.means === 'error' ? 'crash' : printed.kind };
  return { kind: 'unknown', message: `${reader.name} ended with code ${exitCode}, although no test failed` };
}

/** Gives each failure of a run its kind. Exit codes matter only where no test explains them. */
export function readRun(remains: Remains, reader: RunContext): RunResult {
  const run = readCases(remains, reader);
  if (remains.stoppedBecause) {
    // A reader takes a test that was running at the end for a failed one.
    return { tests: run.tests, obstacles: [], trouble: { kind: 'hang', message: remains.stoppedBecause } };
  }
  const isExplained = run.obstacles.some(({ failure }) => failure.means) || testsWith('failed', run).length > 0;
  if (remains.isCutOff && !isExplained) return { ...run, obstacles: [], trouble: whyUnfinished(remains, reader) };
  if (run.trouble || isExplained || run.obstacles.length > 0) return run;
  if (run.tests.size > 0) {
    // Other files than the job's may have failed.
    const isRed = remains.exitCode !== 0 && !remains.cases?.some(({ status }) => status === 'failed');
    return isRed ? { ...run, trouble: whyRed(remains, reader) } : run;
  }
  const failure = whyUnfinished(remains, reader);
  return failure.kind === 'crash' ? { ...run, trouble: failure } : { ...run, obstacles: [{ failure }] };
}
