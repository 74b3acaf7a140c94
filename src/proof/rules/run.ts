import type { Meaning } from '../../languages/failures.js';
import type { TestName, TestResult } from '../../model/proof.js';

export type FailureKind =
  | 'assertion'
  /** The code under test threw an error. */
  | 'thrown'
  /** The process crashed, or the code ended it. */
  | 'crash'
  /** It ran out of time or memory. */
  | 'hang'
  /** The test needs a name or a file that this version of the code lacks. */
  | 'new-name'
  | 'build'
  | 'not-installed'
  | 'subtest'
  | 'unknown';

export interface TestFailure {
  kind: FailureKind;
  /** The cause, in one line. */
  message: string;
  /** What its words alone said. */
  means?: Meaning;
  /** The name that is lacking. */
  name?: string;
  /** Of a process that ended before its tests did. */
  exitCode?: number;
  /** It was thrown in a test file that the change adds or edits. */
  isInChangedTest?: boolean;
}

const SHOWS_BEHAVIOUR: FailureKind[] = ['assertion', 'thrown', 'crash', 'hang'];

/** Only these failures say what the code does. Any other would come whatever the test asserts. */
export const showsBehaviour = (failure: TestFailure | undefined): boolean =>
  failure !== undefined && SHOWS_BEHAVIOUR.includes(failure.kind);

export interface NamedTest extends TestName {
  /** Its own name, without its suites, class or package. */
  title: string;
}

export interface RanTest extends NamedTest {
  result: TestResult;
  failure?: TestFailure;
}

/** What kept tests from running: a file that did not load, a build, or a hook. */
export interface Obstacle {
  /** Absent where it stopped the whole run. */
  file?: string;
  /** For a hook: how the names of the tests in its suite start. */
  suite?: string;
  failure: TestFailure;
}

/** What one run of a job showed. */
export interface RunResult {
  /** By `keyOf`. */
  tests: Map<string, RanTest>;
  obstacles: Obstacle[];
  /** What went wrong with the process, and with no test in particular: a hang, an exit, an unhandled error. */
  trouble?: TestFailure;
}

export const keyOf = ({ file, name }: TestName): string => `${file ?? ''}\0${name}`;

export const blockedRun = (failure: TestFailure): RunResult => ({ tests: new Map(), obstacles: [{ failure }] });

export function obstacleTo({ file, name }: TestName, { obstacles }: RunResult): Obstacle | undefined {
  const fitting = obstacles.filter(({ suite }) => name.startsWith(suite ?? ''));
  return fitting.find((each) => each.file === file) ?? fitting.find((each) => !each.file || !file);
}

export const testsWith = (result: TestResult, { tests }: RunResult): RanTest[] =>
  [...tests.values()].filter((test) => test.result === result);

export const isGreen = (run: RunResult): boolean =>
  !run.trouble && run.obstacles.length === 0 && testsWith('failed', run).length === 0;
