import { inBaseUnit } from '../../../model/benchmark-units.js';
import type { Benchmark, BenchmarkReport, CiReport } from '../../../model/ci-report.js';

/** A benchmark's value as a cost, where more is worse. */
export interface Measured extends Benchmark {
  cost: number;
  /** A unit that two runs share although each picks its own scale. */
  dimension: string;
  /** Its name without what depends on the machine. */
  portableName: string;
  /** Its unit does not say whether more is better. */
  isAmbiguous: boolean;
}

export interface BenchmarkChange {
  before: Measured;
  now: Measured;
  /** In percent; negative for a gain. */
  loss: number;
}

const CPU_SUFFIX = /-\d+$/;
const SIZE = /^(?:[kmgt]i?b|b|(?:kilo|mega|giga)?bytes?|allocs?)(?:\/|$)/i;

const keyOf = (name: string, { dimension }: Measured): string => `${name}\n${dimension}`;

function measure({ tool, benchmarks }: BenchmarkReport): Measured[] {
  // Go ends each name in the number of CPUs. Under `-cpu 1,2,4` the endings differ, and tell the rows apart.
  const endings = new Set(benchmarks.map(({ name }) => CPU_SUFFIX.exec(name)?.[0]));
  const hasCpuSuffix = tool === 'go' && endings.size === 1;
  return benchmarks
    .filter(({ spread }) => !spread)
    .map((benchmark) => {
      const { value, unit, higherIsBetter } = inBaseUnit(benchmark);
      return {
        ...benchmark,
        cost: higherIsBetter ? 1 / value : value,
        dimension: unit,
        portableName: hasCpuSuffix ? benchmark.name.replace(CPU_SUFFIX, '') : benchmark.name,
        isAmbiguous: tool === 'custom' && !higherIsBetter && unit !== 'ns' && !SIZE.test(unit),
      };
    });
}

/** A benchmark that ran several times counts once, at its median. */
export function medians(reports: CiReport[] = []): Measured[] {
  const runs = new Map<string, Measured[]>();
  for (const run of reports.flatMap((report) => (report.kind === 'benchmarks' ? measure(report) : []))) {
    const namesakes = runs.get(keyOf(run.name, run)) ?? [];
    runs.set(keyOf(run.name, run), namesakes);
    namesakes.push(run);
  }
  return [...runs.values()].flatMap((list) => list.sort((a, b) => a.cost - b.cost)[list.length >> 1] ?? []);
}

/** The benchmarks that both sides have, worst first. */
export function changesBetween(baseline: Measured[], current: Measured[]): BenchmarkChange[] {
  const known = new Map([
    ...baseline.map((old) => [keyOf(old.portableName, old), old] as const),
    ...baseline.map((old) => [keyOf(old.name, old), old] as const),
  ]);
  return current
    .flatMap((now) => {
      const before = known.get(keyOf(now.name, now)) ?? known.get(keyOf(now.portableName, now));
      if (!before) return [];
      const hasRatio = before.cost > 0 && Number.isFinite(before.cost);
      return [{ before, now, loss: hasRatio ? 100 * (now.cost / before.cost - 1) : 0 }];
    })
    .sort((a, b) => b.loss - a.loss);
}
