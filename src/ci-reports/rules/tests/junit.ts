import type { Contents, Format, Reader } from '../format.js';
import type { Attributes, XmlEvent } from '../syntax/xml.js';
import { keep } from '../text.js';
import { isSourcePath } from './stack-trace.js';
import { TestTally } from './tally.js';
import { extendTrace, NAME_SEPARATOR, type WrittenCase } from './written-case.js';

interface Suite {
  attributes: Attributes;
  testsBefore: number;
}

interface Case {
  attributes: Attributes;
  skipped: boolean;
  /** `node --test` lets a test that is marked as to do fail. */
  todo?: boolean;
  failure?: { errorType?: string; message: string; trace: string };
}

const SUITES = new Set(['testsuites', 'testsuite']);
const FAILURES = new Set(['failure', 'error']);
const NOT_RUN = /^(?:disabled|notrun)$/i;
/** `node --test` gives every case this class. */
const NODE_CLASS = 'test';
/** These runners list a test once however often it ran, so a name that repeats is another test. */
const LISTS_NO_RETRIES = /^(?:jest|vitest|mocha) tests$/i;

/** Runners write a file that did not load as one failed case, each in its own way. */
function isLoadFailure({ attributes, failure }: Case, suite: Attributes): boolean {
  const { name = '', classname = '' } = attributes;
  return (
    failure?.message === 'collection failure' || // pytest
    classname.endsWith('loader._FailedTest') || // unittest
    classname === 'Test suite failed to run' || // Jest
    (name === suite.name && name === classname && isSourcePath(name)) || // Vitest
    (classname === NODE_CLASS && failure?.message === 'test failed' && isSourcePath(name)) || // node --test
    /\[(?:build|setup) failed\]/.test(name === 'TestMain' ? (failure?.trace ?? '') : name) // Go
  );
}

function statusOf({ failure, skipped, todo }: Case): WrittenCase['status'] {
  if (failure && !todo) return 'failed';
  return skipped ? 'skipped' : 'passed';
}

/** Counts come from the cases alone: headers go stale with reruns, subtests and merged files. */
class JunitReader implements Reader<XmlEvent> {
  private readonly suites: Suite[] = [];
  private readonly cases: Case[] = [];

  constructor(private readonly tally: TestTally) {}

  take(event: XmlEvent): void {
    const failure = this.cases.at(-1)?.failure;
    if (event.type === 'open') this.open(event.name, event.attributes, event.parents.at(-1) ?? '');
    else if (event.type === 'close') this.close(event.name);
    else if (failure && FAILURES.has(event.name)) failure.trace = extendTrace(failure.trace, event.text);
  }

  finish(): Contents {
    return this.tally.finish();
  }

  private open(name: string, attributes: Attributes, parent: string): void {
    const testCase = parent === 'testcase' ? this.cases.at(-1) : undefined;
    if (SUITES.has(name)) this.suites.push({ attributes, testsBefore: this.tally.counts.tests });
    else if (name === 'testcase') this.cases.push({ attributes, skipped: NOT_RUN.test(attributes.status ?? '') });
    else if (testCase && name === 'skipped') {
      testCase.skipped = true;
      testCase.todo = attributes.type === 'todo';
    } else if (testCase && FAILURES.has(name))
      testCase.failure ??= { errorType: attributes.type, message: attributes.message ?? '', trace: '' };
    else if (SUITES.has(parent) && FAILURES.has(name)) this.failSuite(this.suites.at(-1));
  }

  private close(name: string): void {
    const suite = SUITES.has(name) ? this.suites.pop() : undefined;
    if (suite?.testsBefore === this.tally.counts.tests) {
      if (Number(suite.attributes.failures) > 0 || Number(suite.attributes.errors) > 0) this.failSuite(suite);
    }
    const testCase = name === 'testcase' ? this.cases.pop() : undefined;
    if (!testCase) return;
    const status = statusOf(testCase);
    if (this.tally.needsDetails({ name: testCase.attributes.name ?? '', status })) this.add(testCase);
    else this.tally.count(status, 1);
  }

  private add(testCase: Case): void {
    const { name = '', classname = '', file, line } = testCase.attributes;
    const suite = this.suites.at(-1)?.attributes ?? {};
    const isNode = classname === NODE_CLASS;
    const loadFailure = testCase.failure && isLoadFailure(testCase, suite);
    const paths = [file, suite.file, suite.filepath, classname, suite.name, loadFailure ? name : undefined];
    const written: WrittenCase = {
      name,
      group: isNode ? this.suiteNames() : classname,
      status: statusOf(testCase),
      file: paths.find((path) => path && isSourcePath(path)),
      line: Number(line),
      loadFailure,
      ...testCase.failure,
    };
    const listsRetries = name !== '' && !isNode && !LISTS_NO_RETRIES.test(this.suites[0]?.attributes.name ?? '');
    // The host tells a retry from the same test in another browser or job.
    const identity = (): string => JSON.stringify([this.suiteNames(), suite.hostname, file, line, classname, name]);
    this.tally.add(written, listsRetries ? identity : undefined);
  }

  private suiteNames(): string {
    return this.suites.flatMap(({ attributes }) => attributes.name || []).join(NAME_SEPARATOR);
  }

  private failSuite(suite: Suite | undefined): void {
    const name = suite?.attributes.name;
    this.tally.distrust(`${name ? `The suite \`${keep(name)}\`` : 'A suite'} reports a failure outside any test case.`);
  }
}

export const junit: Format<XmlEvent> = {
  name: 'junit',
  title: 'JUnit XML',
  kind: 'tests',
  recognises: ({ type, name }) => type === 'open' && SUITES.has(name),
  start: (options) => new JunitReader(new TestTally(options)),
};
