import type { FailedTest } from '../../model/ci-report.js';
import { describeFailure, type FailedCase } from './failed-test.js';
import type { Contents, Format, Reader } from './format.js';
import { MAX_TEXT_LENGTH, type XmlEvent } from './syntax/xml.js';
import { keep } from './text.js';

type Attributes = Record<string, string | undefined>;

interface Suite {
  attributes: Attributes;
  testsBefore: number;
}

interface Case {
  attributes: Attributes;
  skipped: boolean;
  failure?: FailedCase['failure'];
}

const MAX_DETAILED_FAILURES = 2000;
const SUITES = new Set(['testsuites', 'testsuite']);
const FAILURES = new Set(['failure', 'error']);
const NOT_RUN = /^(?:disabled|notrun)$/i;

/** Counts come from the cases alone: headers go stale with reruns, subtests and merged files. */
class JunitReader implements Reader<XmlEvent> {
  private readonly counts = { tests: 0, failed: 0, skipped: 0 };
  private readonly failures: FailedTest[] = [];
  private readonly suites: Suite[] = [];
  private readonly cases: Case[] = [];
  private suiteFailure?: string;

  take(event: XmlEvent): void {
    const failure = this.cases.at(-1)?.failure;
    if (event.type === 'open') this.open(event.name, event.attributes, event.parents.at(-1) ?? '');
    else if (event.type === 'close') this.close(event.name);
    else if (failure && FAILURES.has(event.name)) {
      failure.text += event.text.slice(0, MAX_TEXT_LENGTH - failure.text.length);
    }
  }

  finish(): Contents {
    const report = { kind: 'tests' as const, ...this.counts, failures: this.failures };
    if (this.suiteFailure) return { ...report, problem: this.suiteFailure };
    return report.tests > 0 ? report : { ...report, problem: 'The report has no test cases.', empty: true };
  }

  private open(name: string, attributes: Attributes, parent: string): void {
    const testCase = parent === 'testcase' ? this.cases.at(-1) : undefined;
    if (SUITES.has(name)) this.suites.push({ attributes, testsBefore: this.counts.tests });
    else if (name === 'testcase') this.cases.push({ attributes, skipped: NOT_RUN.test(attributes.status ?? '') });
    else if (testCase && name === 'skipped') testCase.skipped = true;
    else if (testCase && FAILURES.has(name)) testCase.failure ??= { message: attributes.message ?? '', text: '' };
    else if (SUITES.has(parent) && FAILURES.has(name)) this.failSuite(this.suites.at(-1));
  }

  private close(name: string): void {
    const suite = SUITES.has(name) ? this.suites.pop() : undefined;
    if (suite?.testsBefore === this.counts.tests) {
      if (Number(suite.attributes.failures) > 0 || Number(suite.attributes.errors) > 0) this.failSuite(suite);
    }
    const testCase = name === 'testcase' ? this.cases.pop() : undefined;
    if (testCase) this.count(testCase);
  }

  private count({ attributes, skipped, failure }: Case): void {
    this.counts.tests++;
    if (failure) this.counts.failed++;
    else if (skipped) this.counts.skipped++;
    if (failure && this.failures.length < MAX_DETAILED_FAILURES) {
      this.failures.push(describeFailure({ attributes, failure, suite: this.suites.at(-1)?.attributes ?? {} }));
    }
  }

  private failSuite(suite: Suite | undefined): void {
    const name = suite?.attributes.name;
    this.suiteFailure ??= `${name ? `The suite \`${keep(name)}\`` : 'A suite'} reports a failure outside any test case.`;
  }
}

export const junit: Format<XmlEvent> = {
  name: 'junit',
  title: 'JUnit XML',
  recognises: ({ type, name }) => type === 'open' && SUITES.has(name),
  start: () => new JunitReader(),
};
