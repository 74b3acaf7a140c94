import type { TestResult } from '../../model/proof.js';
import {
  keyOf,
  type NamedTest,
  type Obstacle,
  obstacleTo,
  type RanTest,
  type RunResult,
  showsBehaviour,
  type TestFailure,
  testsWith,
} from './run.js';

export interface Comparison extends NamedTest {
  /** Without the change. A failure that shows nothing of the code counts as `not-run`. */
  base: TestResult;
  /** With the change. A failure that is the machine's counts as `not-run`. */
  head: TestResult;
  baseFailure?: TestFailure;
  headFailure?: TestFailure;
  /** The whole run went wrong without the change, and this test may be the cause. */
  isSuspect?: boolean;
  /** It stands for a file that failed outside its tests. */
  isWholeFile?: boolean;
  /** The source has it, and no report does. */
  neverRan?: boolean;
  /** A second run gave another result. */
  isFlaky?: boolean;
  /** It cannot run without the change, and this break of the new code made it fail. */
  catches?: string;
}

export type IsEdited = (test: NamedTest) => boolean;

export const proves = ({ base, head }: Comparison): boolean => base === 'failed' && head === 'passed';

const isSame = (a: TestFailure | undefined, b: TestFailure | undefined): boolean => a?.message === b?.message;

function preferEdited<Test extends NamedTest>(tests: Test[], isEdited: IsEdited): Test[] {
  const edited = tests.filter(isEdited);
  return edited.length > 0 ? edited : tests;
}

/** A run that hangs or dies leaves no report, or half of one. These are the tests to blame. */
function suspectsOf(base: RunResult, head: RunResult, isEdited: IsEdited): Set<RanTest> {
  if (!showsBehaviour(base.trouble) || isSame(base.trouble, head.trouble)) return new Set();
  const passing = testsWith('passed', head);
  const unfinished = passing.filter((test) => !base.tests.has(keyOf(test)));
  // If every test ended, one of them left a timer or a handle that kept the process alive.
  return new Set(preferEdited(unfinished.length > 0 ? unfinished : passing, isEdited));
}

/** A hook or an import that throws fails every test behind it. Only those that the change wrote count. */
function blockedByOldCode(base: RunResult, head: RunResult, isEdited: IsEdited): Set<RanTest> {
  const blocked = testsWith('passed', head).filter(
    (test) =>
      (base.tests.get(keyOf(test))?.result ?? 'not-run') === 'not-run' &&
      showsBehaviour(obstacleTo(test, base)?.failure),
  );
  return new Set(preferEdited(blocked, isEdited));
}

function withoutChange(test: NamedTest, base: RunResult): Pick<Comparison, 'base' | 'baseFailure'> {
  const old = base.tests.get(keyOf(test));
  if (old?.result === 'passed') return { base: 'passed' };
  if (old?.failure) return { base: showsBehaviour(old.failure) ? 'failed' : 'not-run', baseFailure: old.failure };
  return { base: 'not-run', baseFailure: obstacleTo(test, base)?.failure ?? (old ? undefined : base.trouble) };
}

/** What stopped a test with the change, if it did not get to a result of its own. */
function stopperOf(test: NamedTest, head: RunResult): TestFailure | undefined {
  const hasNoResult = !head.tests.has(keyOf(test));
  return obstacleTo(test, head)?.failure ?? (hasNoResult ? head.trouble : undefined);
}

function withChange(test: RanTest, head: RunResult, base: RunResult): Pick<Comparison, 'head' | 'headFailure'> {
  const own = head.tests.get(keyOf(test));
  if (own?.result === 'passed') return { head: 'passed' };
  if (own?.failure)
    return { head: own.failure.kind === 'not-installed' ? 'not-run' : 'failed', headFailure: own.failure };
  const failure = stopperOf(test, head);
  // It runs on the old code, so it is the change that stops it.
  const ranBefore = (base.tests.get(keyOf(test))?.result ?? 'not-run') !== 'not-run';
  const isBroken = failure && ranBefore && failure.kind !== 'not-installed' && failure !== hangOf(head);
  return { head: isBroken ? 'failed' : 'not-run', headFailure: failure };
}

const hangOf = ({ trouble }: RunResult): TestFailure | undefined => (trouble?.kind === 'hang' ? trouble : undefined);

/** A file that runs on neither side may be the fault of the machine, or of how it was started. */
function isFaultOfChange({ file, suite, failure }: Obstacle, base: RunResult): boolean {
  if (failure.kind === 'not-installed') return false;
  // The file has loaded, and a hook of its tests has failed.
  if (suite !== undefined) return true;
  if (!failure.means) return false;
  const before = base.obstacles.find((each) => each.file === file)?.failure;
  const lacksOwnFile = failure.kind === 'new-name' && failure.means === 'missing-module';
  return failure.isInChangedTest === true || lacksOwnFile || !isSame(failure, before);
}

/** Failures with the change that belong to no single test, such as a file that does not load. */
function failedFiles(base: RunResult, head: RunResult, tests: Comparison[], firstFile: string): Comparison[] {
  const { trouble } = head;
  const hasDied = trouble && showsBehaviour(trouble) && !hangOf(head);
  const isNewDeath = hasDied && (head.tests.size > 0 || !isSame(trouble, base.trouble));
  const causes = [
    ...head.obstacles.filter((each) => isFaultOfChange(each, base)),
    ...(isNewDeath ? [{ failure: trouble }] : []),
  ];
  return causes
    .filter(({ failure }) => !tests.some(({ head, headFailure }) => head === 'failed' && headFailure === failure))
    .map(({ file = firstFile, failure }: Obstacle) => ({
      name: file,
      title: file,
      file,
      base: 'not-run',
      head: 'failed',
      headFailure: failure,
      isWholeFile: true,
    }));
}

/** The two runs of one job, test by test. `firstFile` names a failure that belongs to no file. */
export function compareRuns(base: RunResult, head: RunResult, isEdited: IsEdited, firstFile: string): Comparison[] {
  const suspects = suspectsOf(base, head, isEdited);
  const blocked = blockedByOldCode(base, head, isEdited);
  const tests = [...new Map([...base.tests, ...head.tests]).values()]
    .map((test): Comparison => {
      const { name, title, file } = test;
      const compared = { name, title, file, ...withoutChange(test, base), ...withChange(test, head, base) };
      if (suspects.has(test) && compared.base !== 'failed')
        return { ...compared, base: 'failed', baseFailure: base.trouble, isSuspect: true };
      return blocked.has(test) ? { ...compared, base: 'failed' } : compared;
    })
    // A parent test only repeats the results of its subtests.
    .filter(({ baseFailure, headFailure }) => (headFailure ?? baseFailure)?.kind !== 'subtest');
  return [...tests, ...failedFiles(base, head, tests, firstFile)];
}

export const decides = (test: Comparison): boolean => proves(test) || test.head === 'failed';

/** Whether a deciding test has the same result in a second pair of runs. */
export function holds(test: Comparison, second: Comparison[]): boolean {
  const again = second.find((each) => keyOf(each) === keyOf(test));
  return again !== undefined && (proves(test) ? proves(again) : again.head === 'failed');
}

/** A flaky test counts neither as a proof nor as a failure. */
export function asFlaky(test: Comparison): Comparison {
  return proves(test) ? { ...test, base: 'not-run', isFlaky: true } : { ...test, head: 'not-run', isFlaky: true };
}

/** A report's title has a declared one in it, beside parameters, subtests or modules. */
function hasRun({ title }: NamedTest, tests: Comparison[]): boolean {
  return tests.some((test) => test.title === title || test.title.split(/::|[/[]/).includes(title));
}

/** The tests that the change writes, and that no report has. */
export function neverRan(declared: NamedTest[], tests: Comparison[]): Comparison[] {
  return declared
    .filter((test) => !hasRun(test, tests))
    .map((test) => ({ ...test, base: 'not-run', head: 'not-run', neverRan: true }));
}

/** The tests that pass on the old code, and fail or cannot run on the new. */
export function brokenBy(onNewCode: RunResult, onOldCode: RunResult, isEdited: IsEdited): RanTest[] {
  const passed = testsWith('passed', onOldCode);
  const failing = passed.filter((test) => {
    const kind = onNewCode.tests.get(keyOf(test))?.failure?.kind;
    return kind !== undefined && kind !== 'subtest' && kind !== 'not-installed';
  });
  const stopped = passed.filter((test) => !onNewCode.tests.has(keyOf(test)) && stopperOf(test, onNewCode));
  // One test that uses a removed name stops its whole file or package. The others are not to blame.
  return [...failing, ...preferEdited(stopped, isEdited)];
}
