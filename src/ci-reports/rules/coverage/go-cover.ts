import { InputError } from '../../../model/errors.js';
import type { Contents, Format, Reader } from '../format.js';
import type { Line } from '../syntax/lines.js';
import { keep } from '../text.js';
import { type FileCoverage, LineCoverage } from './line-coverage.js';

const MODE = /^mode: ?(?:set|count|atomic)$/;
const BLOCK = /^((\d{1,9})\.\d{1,9},(\d{1,9})\.\d{1,9}) (\d{1,9}) (\d+)$/;
/** One short row can claim any number of lines, so the total number of lines is capped. */
const MAX_SPANNED_LINES = 15_000_000;

/** Counts statements, as `go tool cover` does. A block that several test binaries list counts once. */
class GoCoverReader implements Reader<Line> {
  private readonly coverage = new LineCoverage();
  private readonly counts = { covered: 0, total: 0 };
  private spannedLines = 0;

  take({ text, number }: Line): void {
    if (MODE.test(text)) return;
    const colon = text.lastIndexOf(':');
    const [, span, first, last, statements, hits] = BLOCK.exec(text.slice(colon + 1)) ?? [];
    if (!span || colon < 1) throw new InputError(`Line ${number} is cut off, or is no block of a Go coverage profile.`);
    const file = this.coverage.file(text.slice(0, colon));
    file.blocks ??= new Map();

    const ran = Number(hits) > 0;
    const ranBefore = file.blocks.get(span)?.ran;
    if (ranBefore || ranBefore === ran) return;
    file.blocks.set(keep(span), { statements: Number(statements), ran });
    if (ranBefore === undefined) this.counts.total += Number(statements);
    if (ran) this.counts.covered += Number(statements);
    this.mark(file, Number(first), Number(last), ran);
  }

  finish(): Contents {
    return this.coverage.finish({ ...this.counts, unit: 'statements' });
  }

  private mark(file: FileCoverage, first: number, last: number, ran: boolean): void {
    this.spannedLines += Math.max(0, last - first);
    if (this.spannedLines > MAX_SPANNED_LINES) throw new InputError('Its blocks span over 15 million lines.');
    for (let line = first; line <= last; line++) file.mark(line, ran);
  }
}

export const goCover: Format<Line> = {
  name: 'gocover',
  title: 'Go coverage',
  kind: 'coverage',
  recognises: ({ text }) => MODE.test(text),
  start: () => new GoCoverReader(),
};
