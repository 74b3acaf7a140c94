export type TestResult = 'passed' | 'failed' | 'not-run';
export type ProofOutcome = 
/** A test passes with the change, and fails without it or, if it cannot run there, when the new code is broken. */
'proven'
/** The changed tests pass either way. */
 | 'passes-without-change'
/** A test that the change adds, edits or breaks fails with it, whatever else is proven. */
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
    /** What it said without the change, in a line. */
    failure?: string;
    /** For a test that cannot run without the change: the break of the new code that made it fail. */
    catches?: string;
}
/** Changed code that can be broken while every test stays green. */
export interface Gap {
    file: string;
    line: number;
    endLine?: number;
    /** The function that holds it. */
    symbol?: string;
    /** What was done: "the body of `rank` was emptied". */
    change: string;
    /** How many tests passed all the same. */
    passed?: number;
    /** The first of its lines, as the change has them. */
    code?: string;
}
/** What running the changed tests with and without the change showed. */
export interface Proof {
    outcome: ProofOutcome;
    reason: string;
    /** The end of the reason of a `proven` change, which tells of tests that were flaky, did not run or fail anyway. */
    caveat?: string;
    tests: ComparedTest[];
    /** The base's tests that the change edits or deletes, and that its code fails. */
    rewritten: TestName[];
    /** How many tests in the base's version of the changed test files the new code passes. Absent for none. */
    stillPassing?: number;
    /** The surest first. Absent where none were looked for. */
    gaps?: Gap[];
    /** `untried` are those that the budget left no time for. */
    breaks?: {
        tried: number;
        caught: number;
        untried: number;
    };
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
