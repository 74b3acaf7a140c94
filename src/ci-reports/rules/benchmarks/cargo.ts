import type { Benchmark } from '../../../model/ci-report.js';
import { wording } from '../../../text/wordings.js';
import type { Contents, Format, Reader } from '../format.js';
import type { Line } from '../syntax/lines.js';
import { keep } from '../text.js';
import { benchmarkResults, cutOffAt, RUN_FAILED } from './results.js';

const LIBTEST_NAME = /^test (.+?) \.\.\.(?= |$)/;
const LIBTEST_RESULT = /(?:^| )bench: +([\d,.]+) (\S+) \(\+\/- [\d,.]+\)/;
/** The middle of the three figures is the estimate. */
const CRITERION_RESULT = /time: +\[[\d.]+ \S+ ([\d.]+) (\S+) [\d.]+ [^\s\]]+\]/;
const CRITERION_START = /^Benchmarking (.+): Warming up/;
const FAILED = wording(/^(?:error: bench failed|test result: FAILED|thread '.*panicked at)/, 'error: bench failed');

/** Lines that `cargo test` does not print. */
export const SHOWS_BENCHMARKS = [
  LIBTEST_RESULT,
  CRITERION_START,
  CRITERION_RESULT,
  /^Finished `?bench`? /,
  /^error: bench failed/,
];

/** One `cargo bench` can run both libtest and Criterion targets, so one reader takes both kinds of row. */
class CargoBenchReader implements Reader<Line> {
  private readonly benchmarks: Benchmark[] = [];
  private tool = 'cargo';
  private running?: string;
  private failed = false;

  /** Criterion puts a long name on the line before its result. */
  constructor(private previous: string) {}

  take({ text }: Line): void {
    const started = LIBTEST_NAME.exec(text) ?? CRITERION_START.exec(text);
    const isPlainTest = /\.\.\. (?:ok|ignored|FAILED)/.test(text);
    if (started?.[1] && !isPlainTest) this.running = started[1].trim();
    const libtest = LIBTEST_RESULT.exec(text);
    const criterion = CRITERION_RESULT.exec(text);
    if (libtest && this.running) this.add(this.running, libtest);
    else if (criterion) {
      this.tool = 'criterion';
      this.add(text.slice(0, criterion.index).trim() || this.previous, criterion);
    } else if (FAILED.test(text)) this.failed = true;
    else if (text.startsWith('test result: ')) this.running = undefined;
    this.previous = text;
  }

  finish(): Contents {
    if (this.running && !this.failed) throw cutOffAt(keep(this.running));
    return benchmarkResults(this.tool, this.benchmarks, this.failed ? RUN_FAILED : undefined);
  }

  private add(name: string, [, figure = '', unit = '']: RegExpExecArray): void {
    const value = Number(figure.replaceAll(',', ''));
    if (!Number.isFinite(value)) return;
    this.benchmarks.push({ name: keep(name), value, unit: keep(unit) });
    this.running = undefined;
  }
}

export const cargoBench: Format<Line> = {
  name: 'bench',
  title: '`cargo bench` output',
  kind: 'benchmarks',
  recognises: ({ text }) => [LIBTEST_NAME, CRITERION_START, CRITERION_RESULT].some((mark) => mark.test(text)),
  start: (_options, previous) => new CargoBenchReader(previous?.text ?? ''),
};
