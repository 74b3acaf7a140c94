import type { Contents, Format, Reader } from '../format.js';
import { isRoot, type XmlEvent } from '../syntax/xml.js';
import { keep } from '../text.js';
import { TestTally } from './tally.js';
import { extendTrace, type WrittenCase } from './written-case.js';

const RESULT = /^(?:UnitTestResult|WebTestResult|GenericTestResult|TestResultAggregation)$/;
const PASSED = /^(?:Passed|PassedButRunAborted|Warning|Completed)$/i;
const FAILED = /^(?:Failed|Error|Timeout|Aborted)$/i;

function statusOf(outcome: string): WrittenCase['status'] {
  if (FAILED.test(outcome)) return 'failed';
  return PASSED.test(outcome) ? 'passed' : 'skipped';
}

/** A data-driven test holds one result for each row. The rows count, and the result around them does not. */
class TrxReader implements Reader<XmlEvent> {
  private readonly results: { written: WrittenCase; before: TestTally['counts'] }[] = [];
  private runOutcome = '';

  constructor(private readonly tally: TestTally) {}

  take(event: XmlEvent): void {
    if (event.type === 'text') this.addText(event);
    else if (event.type === 'open' && event.name === 'ResultSummary') this.runOutcome = event.attributes.outcome ?? '';
    else if (!RESULT.test(event.name)) return;
    else if (event.type === 'close') this.closeResult();
    else {
      // The serialiser leaves out the default outcome, which is Error.
      const { testName = '', outcome = 'Error' } = event.attributes;
      this.results.push({ written: { name: testName, status: statusOf(outcome) }, before: { ...this.tally.counts } });
    }
  }

  finish(): Contents {
    if (FAILED.test(this.runOutcome) && this.tally.counts.failed === 0) {
      this.tally.distrust(`The run's outcome is \`${keep(this.runOutcome)}\`, although no test failed.`);
    }
    return this.tally.finish();
  }

  private addText({ name, parents, text }: XmlEvent & { type: 'text' }): void {
    const written = this.results.at(-1)?.written;
    if (!written || !parents.includes('ErrorInfo')) return;
    if (name === 'Message') written.message = extendTrace(written.message, text);
    else if (name === 'StackTrace') written.trace = extendTrace(written.trace, text);
  }

  private closeResult(): void {
    const result = this.results.pop();
    if (!result) return;
    const { tests, failed } = this.tally.counts;
    const failedByItself = result.written.status === 'failed' && failed === result.before.failed;
    if (tests === result.before.tests || failedByItself) this.tally.add(result.written);
  }
}

export const trx: Format<XmlEvent> = {
  name: 'trx',
  title: 'TRX',
  kind: 'tests',
  recognises: (event) => isRoot(event, 'TestRun'),
  start: (options) => new TrxReader(new TestTally(options)),
};
