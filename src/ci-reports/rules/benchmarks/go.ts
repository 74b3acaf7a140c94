import type { Benchmark } from '../../../model/ci-report.js';
import { wording } from '../../../text/wordings.js';
import type { Contents, Format, Reader } from '../format.js';
import type { Line } from '../syntax/lines.js';
import { keep } from '../text.js';
import { benchmarkResults, cutOffAt, RUN_FAILED } from './results.js';

const NAME = /^Benchmark(?![a-z:])\S+|^Benchmark(?=\s+\d+\s)/;
const MEASURES = /^\d+\s+(\d\S*)\s+(?!n(?:s(?:\/o?)?)?$)(\S+)/;
const TIME = /\s(\d\S*)\s+(ns\/op)/;
const FAILED = wording(/^(?:--- FAIL|FAIL\b|panic: )/, '--- FAIL: BenchmarkTotal');
const FINISHED = wording(/^(?:PASS$|ok\s|--- SKIP)/, 'PASS');

class GoBenchReader implements Reader<Line> {
  private readonly rows: { benchmark: Benchmark; pkg: string }[] = [];
  private pkg = '';
  /** What a benchmark logs can come between its name and its figures. */
  private running?: string;
  private failed = false;

  take({ text }: Line): void {
    const name = NAME.exec(text)?.[0];
    if (name) this.running = keep(name);
    const rest = text.slice(name?.length ?? 0).trimStart();
    const first = MEASURES.exec(rest);
    const [, value, unit] = (first && TIME.exec(rest)) ?? first ?? [];
    if (this.running && unit && Number.isFinite(Number(value))) {
      this.rows.push({ benchmark: { name: this.running, value: Number(value), unit: keep(unit) }, pkg: this.pkg });
      this.running = undefined;
    } else if (text.startsWith('pkg: ')) this.pkg = keep(text.slice(5));
    else if (FAILED.test(text)) this.failed = true;
    else if (FINISHED.test(text)) this.running = undefined;
  }

  finish(): Contents {
    if (this.running && !this.failed) throw cutOffAt(this.running);
    const firstPackage = new Map(this.rows.toReversed().map(({ benchmark, pkg }) => [benchmark.name, pkg]));
    const shared = new Set(
      this.rows
        .filter(({ benchmark, pkg }) => firstPackage.get(benchmark.name) !== pkg)
        .map((row) => row.benchmark.name),
    );
    const benchmarks = this.rows.map(({ benchmark, pkg }) =>
      shared.has(benchmark.name) ? { ...benchmark, name: `${pkg}.${benchmark.name}` } : benchmark,
    );
    return benchmarkResults('go', benchmarks, this.failed ? RUN_FAILED : undefined);
  }
}

export const goBench: Format<Line> = {
  name: 'bench',
  title: '`go test -bench` output',
  kind: 'benchmarks',
  recognises: ({ text }) => /^(?:goos: \w+$|pkg: \S+$|Benchmark(?![a-z])\S*\s+\d+\s+\d)/.test(text),
  start: () => new GoBenchReader(),
};
