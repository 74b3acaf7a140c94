import type { FailedTest, TestCase } from '../../../model/ci-report.js';
import type { Contents, ReadOptions } from '../format.js';
import { keep } from '../text.js';
import { describeFailure, detailsOf, fileOf, nameOf, type WrittenCase } from './written-case.js';

const MAX_DETAILED_FAILURES = 2000;

/** Counts the cases of a test report. Of a case that did not fail it keeps nothing, unless `cases` are asked for. */
export class TestTally {
  readonly counts = { tests: 0, failed: 0, skipped: 0 };
  private readonly failures: FailedTest[] = [];
  private readonly awaitingRetry = new Map<string, FailedTest[]>();
  private readonly failedNames = new Set<string>();
  private readonly cases?: TestCase[];
  private problem?: string;
  private readonly givesDetails: boolean;

  constructor({ cases, details = false }: ReadOptions) {
    this.givesDetails = details;
    if (cases) this.cases = [];
  }

  /** Whether the case needs its full details. Most only need counting, and describing them would double the time. */
  needsDetails({ name, status }: WrittenCase): boolean {
    return status === 'failed' || this.cases !== undefined || this.failedNames.has(name);
  }

  /** `identity` is shared by the attempts of one test, in a format that lists each attempt. */
  add(written: WrittenCase, identity?: () => string): void {
    this.count(written.status, 1);
    this.list(written);
    if (written.status === 'failed') this.addFailure(written, identity?.());
    else if (written.status === 'passed' && identity && this.failedNames.has(written.name)) this.markFlaky(identity());
  }

  /** For tests that a report counts and does not name. */
  count(status: TestCase['status'], tests: number): void {
    this.counts.tests += tests;
    if (status !== 'passed') this.counts[status] += tests;
  }

  /** A file, package or crate that failed outside its tests. Its runner does not count it as a test. */
  addBroken(written: Omit<WrittenCase, 'status'>): void {
    const failed = { ...written, status: 'failed' as const };
    this.list(failed, true);
    if (this.problem) return;
    const { name, message } = describeFailure(failed);
    const [cause] = message.split('\n');
    const how = written.loadFailure ? 'failed to load or build' : 'failed outside any test case';
    this.problem = `\`${name}\` ${how}${cause ? `: ${cause}` : '.'}`;
  }

  /** Marks the whole run as not passed, even if no case failed. Only the first reason is kept. */
  distrust(problem: string): void {
    this.problem ??= problem;
  }

  finish(): Contents {
    const { counts, failures, cases, problem } = this;
    const report = { kind: 'tests' as const, ...counts, failures, ...(cases && { cases }) };
    if (problem) return { ...report, problem };
    return counts.tests > 0 ? report : { ...report, problem: 'The report has no test cases.', empty: true };
  }

  private list(written: WrittenCase, isOutsideTests = false): void {
    if (!this.cases) return;
    const { status, loadFailure } = written;
    const file = fileOf(written);
    this.cases.push({
      name: keep(nameOf(written)),
      ...(file && { file: keep(file) }),
      status,
      ...(status === 'failed' && { message: describeFailure(written).message }),
      ...(status === 'failed' && loadFailure && { loadFailure }),
      ...(this.givesDetails && { details: detailsOf(written, isOutsideTests) }),
    });
  }

  private addFailure(written: WrittenCase, identity: string | undefined): void {
    if (this.failures.length >= MAX_DETAILED_FAILURES) return;
    const failure = describeFailure(written);
    this.failures.push(failure);
    if (identity === undefined) return;
    this.failedNames.add(written.name);
    const attempts = this.awaitingRetry.get(identity) ?? [];
    attempts.push(failure);
    this.awaitingRetry.set(identity, attempts);
  }

  private markFlaky(identity: string): void {
    for (const failure of this.awaitingRetry.get(identity) ?? []) failure.flaky = true;
    this.awaitingRetry.delete(identity);
  }
}
