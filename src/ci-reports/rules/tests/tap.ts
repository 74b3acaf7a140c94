import type { Contents, Format, Reader } from '../format.js';
import type { Line } from '../syntax/lines.js';
import { keep } from '../text.js';
import { TestTally } from './tally.js';
import { TapDetails } from './tap-details.js';
import { NAME_SEPARATOR, type WrittenCase } from './written-case.js';

const POINT = /^(not )?ok(?=[ -]|$)(?: +\d+\b)? *-?(.*)/;
const DIRECTIVE = /(?:^|\s)# ?(?:skip\S*|todo)(?:\s|:|$)/i;
const TIMING = / # time=[\d.]+m?s(?: \{)?$/;
const PLAN = /^1\.\.(\d{1,9})(?:\s|$)/;
const SUBTEST = /^# Subtest: (.*)/;
const BAIL_OUT = /^Bail out!(.*)/i;
const START = /^(?:TAP version \d+$|1\.\.\d+(?:$| #)|(?:not )?ok (?:\d+(?: |$)|- )|# Subtest: )/;
const SUBTEST_INDENT = 2;

interface Point {
  written: WrittenCase;
  details: TapDetails;
  hasFailedChild: boolean;
}

const unescaped = (text: string): string => text.replace(/\\([\\#])/g, '$1');

/** Subtests are indented, and come before the line that gives their parent's result. */
class TapReader implements Reader<Line> {
  private readonly parents: { name: string; indent: number }[] = [];
  /** It waits for the details that may follow it. */
  private point?: Point;
  private lastFailureIndent = -1;
  private planned?: number;
  private reported = 0;

  constructor(private readonly tally: TestTally) {}

  take(line: Line): void {
    if (this.point?.details.take(line)) return;
    const { text, indent } = line;
    const point = POINT.exec(text);
    const subtest = SUBTEST.exec(text);
    if (point || subtest) {
      this.settle();
      while ((this.parents.at(-1)?.indent ?? -1) >= indent) this.parents.pop();
    }
    if (point) this.open(point, indent);
    else if (subtest) this.parents.push({ name: unescaped(subtest[1] ?? ''), indent });
    else this.takeRunLine(line);
  }

  finish(): Contents {
    this.settle();
    const { planned, reported, tally } = this;
    if (planned === undefined) tally.distrust('The report is cut off: it has no plan, such as `1..4`.');
    else if (reported < planned) tally.distrust(`The report is cut off: it has ${reported} of ${planned} results.`);
    return tally.finish();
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
    const name = unescaped(rest.slice(0, directive?.index).replace(TIMING, ''));
    const group = this.parents.map((parent) => parent.name).join(NAME_SEPARATOR);
    const hasFailedChild = this.lastFailureIndent > indent;
    this.point = { written: { name, group, status }, details: new TapDetails(), hasFailedChild };
    if (status === 'failed') this.lastFailureIndent = indent;
    else if (hasFailedChild) this.lastFailureIndent = -1;
    if (indent < SUBTEST_INDENT) this.reported++;
  }

  private settle(): void {
    if (!this.point) return;
    const { written, details, hasFailedChild } = this.point;
    this.point = undefined;
    const described = this.tally.needsDetails(written) ? { ...written, ...details.describe(written.name) } : written;
    if (!details.isSuite) this.tally.add(described);
    else if (written.status === 'failed' && !hasFailedChild) this.tally.addBroken(described);
  }
}

export const tap: Format<Line> = {
  name: 'tap',
  title: 'TAP',
  kind: 'tests',
  recognises: ({ text }) => START.test(text),
  start: (options) => new TapReader(new TestTally(options)),
};
