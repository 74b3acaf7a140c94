import type { Contents, Format, Reader } from '../format.js';
import type { Line } from '../syntax/lines.js';
import { keep } from '../text.js';
import { TestTally } from './tally.js';
import { TapDetails } from './tap-details.js';
import { NAME_SEPARATOR, type WrittenCase } from './written-case.js';

const POINT = /^(not )?ok(?=[ -]|$)(?: +\d+\b)? *-?(.*)/;
const DIRECTIVE = /(?:^|\s)# ?(?:skip\S*|todo)(?:\s|:|$)/i;
const TIMING = / # time=[\d.]+m?s$/;
/** Vitest gives a suite's result first, and then its tests in braces. */
const OPENS_SUITE = / \{$/;
const PLAN = /^1\.\.(\d{1,9})(?:\s|$)/;
const SUBTEST = /^# Subtest: (.*)/;
const BAIL_OUT = /^Bail out!(.*)/i;
const START = /^(?:TAP version \d+$|1\.\.\d+(?:$| #)|(?:not )?ok (?:\d+(?: |$)|- )|# Subtest: )/;
const SUBTEST_INDENT = 2;

interface Parent {
  name: string;
  indent: number;
  /** Set for a failed suite whose tests are still to come: the number of failures before it. */
  failedBefore?: number;
}

interface Point {
  written: WrittenCase;
  details: TapDetails;
  hasFailedChild: boolean;
}

const unescaped = (text: string): string => text.replace(/\\([\\#])/g, '$1');

/** Subtests are indented, and most runners put them before the line that gives their parent's result. */
class TapReader implements Reader<Line> {
  private readonly parents: Parent[] = [];
  /** It waits for the details that may follow it. */
  private point?: Point;
  private lastFailureIndent = -1;
  private planned?: number;
  private reported = 0;
  private isNumbered = false;

  constructor(private readonly tally: TestTally) {}

  take(line: Line): void {
    if (this.point?.details.take(line)) return;
    const { text, indent } = line;
    // Perl's `prove -v` ends each file with a bare `ok`, which is no test.
    if (text === 'ok' && this.isNumbered && this.reported === this.planned) return;
    const point = POINT.exec(text);
    if (point) this.isNumbered = /ok +\d/.test(text);
    const subtest = SUBTEST.exec(text);
    if (point || subtest) this.closeDownTo(indent);
    if (point) this.open(point, indent);
    else if (subtest) this.parents.push({ name: unescaped(subtest[1] ?? ''), indent });
    else this.takeRunLine(line);
  }

  finish(): Contents {
    this.closeDownTo(0);
    const { planned, reported, tally } = this;
    if (planned === undefined) tally.distrust('The report is cut off: it has no plan, such as `1..4`.');
    else if (reported < planned) tally.distrust(`The report is cut off: it has ${reported} of ${planned} results.`);
    return tally.finish();
  }

  private closeDownTo(indent: number): void {
    this.settle();
    for (let parent = this.parents.at(-1); parent && parent.indent >= indent; parent = this.parents.at(-1)) {
      if (parent.failedBefore === this.tally.counts.failed) this.tally.addBroken({ name: parent.name });
      this.parents.pop();
    }
  }

  private takeRunLine({ text, indent }: Line): void {
    const [, planned] = PLAN.exec(text) ?? [];
    const [, reason] = BAIL_OUT.exec(text) ?? [];
    if (planned) this.settle();
    // Several runs may have been joined into one file.
    if (planned && indent < SUBTEST_INDENT) this.planned = (this.planned ?? 0) + Number(planned);
    if (reason !== undefined) this.tally.distrust(`The run bailed out${reason ? `: ${keep(reason.trim())}` : '.'}`);
  }

  private open([, not, rest = '']: RegExpExecArray, indent: number): void {
    const directive = DIRECTIVE.exec(rest);
    const status = directive ? 'skipped' : not ? 'failed' : 'passed';
    const name = unescaped(rest.slice(0, directive?.index).replace(OPENS_SUITE, '').replace(TIMING, '')).trim();
    if (indent < SUBTEST_INDENT) this.reported++;
    if (rest.includes(' # ') && OPENS_SUITE.test(rest)) {
      this.parents.push({ name, indent, failedBefore: not ? this.tally.counts.failed : undefined });
      return;
    }
    const group = this.parents.map((parent) => parent.name).join(NAME_SEPARATOR);
    const hasFailedChild = this.lastFailureIndent > indent;
    this.point = { written: { name, group, status }, details: new TapDetails(), hasFailedChild };
    if (status === 'failed') this.lastFailureIndent = indent;
    else if (hasFailedChild) this.lastFailureIndent = -1;
  }

  private settle(): void {
    if (!this.point) return;
    const { written, details, hasFailedChild } = this.point;
    this.point = undefined;
    const described = this.tally.needsDetails(written) ? { ...written, ...details.describe(written.name) } : written;
    if (!details.isSuite) this.tally.add(described);
    else if (written.status === 'failed' && (!hasFailedChild || details.isFailedHook)) this.tally.addBroken(described);
  }
}

export const tap: Format<Line> = {
  name: 'tap',
  title: 'TAP',
  kind: 'tests',
  recognises: ({ text }) => START.test(text),
  start: (options) => new TapReader(new TestTally(options)),
};
