export type TestResult = 'passed' | 'failed' | 'not-run';
export type ProofOutcome = 
/** A test fails without the change and passes with it. */
'proven'
/** The changed tests pass either way. */
 | 'passes-without-change'
/** None is proven, and a test that the change added or edited fails with it. */
 | 'fails'
/** No runner, nothing ran, a flaky result, or tests that only fail to load without the change. */
 | 'inconclusive' | 'no-tests';
export interface TestName {
    name: string;
    file?: string;
}
export interface ComparedTest extends TestName {
    /** Without the change. */
    base: TestResult;
    /** With the change. */
    head: TestResult;
}
/** What running the changed tests with and without the change showed. */
export interface Proof {
    outcome: ProofOutcome;
    reason: string;
    tests: ComparedTest[];
    /** The base's tests that the change edits or deletes, and that its code fails. */
    rewritten: TestName[];
    /** How many tests in the base's version of the changed test files the new code passes. Absent for none. */
    stillPassing?: number;
}
/** How the command of a requirement ended. */
export interface CommandResult {
    /** The id of the requirement. */
    id: string;
    command: string;
    /** Absent if it was stopped at the timeout. */
    exitCode?: number;
    /** The last lines that it printed. */
    output: string;
}
/** The tests that fail without the change and pass with it. */
export declare const provingTests: ({ outcome, tests }: Proof) => ComparedTest[];
