import { inBaseUnit } from '../../../model/benchmark-units.js';
import type { Benchmark, BenchmarkReport, CiReport } from '../../../model/ci-report.js';
import type { Finding } from '../../../model/finding.js';
import { clip, listNames, plural } from '../../../text/text.js';
import type { Case, Evidence } from '../case.js';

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
function medians(reports: CiReport[] = []): Measured[] {
  const runs = new Map<string, Measured[]>();
  for (const run of reports.flatMap((report) => (report.kind === 'benchmarks' ? measure(report) : []))) {
    const namesakes = runs.get(keyOf(run.name, run)) ?? [];
    runs.set(keyOf(run.name, run), namesakes);
    namesakes.push(run);
  }
  return [...runs.values()].flatMap((list) => list.sort((a, b) => a.cost - b.cost)[list.length >> 1] ?? []);
}

/** The benchmarks that both sides have, worst first. */
function changesBetween(baseline: Measured[], current: Measured[]): BenchmarkChange[] {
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

/** In percent. Shared runners are noisy, so without a budget a loss only warns, and only past this. */
const NOTEWORTHY_LOSS = 10;
/** A change that calls itself a speed-up, and loses this much on every benchmark, is refuted without a budget. */
const REFUTING_LOSS = 50;

const amount = ({ value, unit }: Benchmark): string => `${Number(value.toPrecision(4))} ${unit}`;
const firstNames = (benchmarks: Benchmark[]): string => listNames(benchmarks.map(({ name }) => clip(name, 100)));

function describe({ before, now }: BenchmarkChange): string {
  return `\`${clip(now.portableName, 100)}\` went from ${amount(before)} to ${amount(now)}`;
}

function lossFinding(change: BenchmarkChange, blocks: boolean, budget: number | undefined): Finding {
  const { isAmbiguous } = change.now;
  const how = isAmbiguous ? 'more, which is worse if less is better' : 'worse';
  const allowed = budget === undefined ? '' : `; the budget is ${budget}%`;
  return {
    rule: 'benchmarks',
    location: 'benchmarks',
    severity: blocks && !isAmbiguous ? 'CRITICAL' : 'WARNING',
    category: 'quality',
    description: `${describe(change)}, ${Math.round(change.loss)}% ${how}${allowed}.`,
    fix: 'Win the loss back, or re-run the job if this is noise.',
    source: 'ci-report',
  };
}

export function weighBenchmarks(
  { facts }: Case,
  configured: number | undefined,
  claimsSpeedUp: boolean,
): Evidence | undefined {
  const [before, now] = [medians(facts.baseline), medians(facts.reports)];
  if (now.length === 0) return undefined;
  const changes = changesBetween(before, now);
  if (before.length > 0 && changes.length === 0) {
    return {
      status: 'missing',
      severity: 'WARNING',
      location: 'benchmarks',
      evidence: `Nothing was compared: the baseline shares no name and unit with this run. It has ${firstNames(before)}, and this run has ${firstNames(now)}.`,
      fix: 'Run the same benchmarks for the baseline and for the pull request.',
    };
  }
  const isAllWorse = changes.length > 0 && changes.every(({ loss }) => loss > REFUTING_LOSS);
  const budget = configured ?? (claimsSpeedUp && isAllWorse ? 0 : undefined);
  const findings = changes
    .filter(({ loss }) => loss > (budget ?? NOTEWORTHY_LOSS))
    .map((change) => lossFinding(change, budget !== undefined, configured));
  const notable = findings.length > 0 ? changes[0] : changes.at(-1);
  const evidence = notable
    ? `${plural(changes.length, 'benchmark')} compared with the baseline: ${describe(notable)}.`
    : `${plural(now.length, 'benchmark')} ran, with no baseline to compare against.`;
  const isOver = findings.some(({ severity }) => severity === 'CRITICAL');
  return { status: isOver ? 'contradicted' : 'verified', evidence, findings };
}
