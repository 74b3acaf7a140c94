import type { TestName, TestResult } from '../../model/proof.js';

export interface RanTest extends TestName {
  result: TestResult;
  message: string;
}

/** What one process of a runner showed. */
export interface Run {
  /** By a key that is the same in every run of that job. */
  tests: Map<string, RanTest>;
  /** Test files that did not load, or the reason why the whole run gave no result. */
  loadFailures: { file?: string; message: string }[];
  /** It was stopped at the timeout. */
  hung: boolean;
}

export const emptyRun = (message: string): Run => ({ tests: new Map(), loadFailures: [{ message }], hung: false });
