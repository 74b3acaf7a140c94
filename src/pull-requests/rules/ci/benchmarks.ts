import { inBaseUnit } from '../../../model/benchmark-units.js';
import type { Benchmark, CiReport } from '../../../model/ci-report.js';
import type { Finding } from '../../../model/finding.js';
import { clip, plural } from '../../../text/text.js';
import type { Case, Evidence } from '../case.js';

/** In percent. Shared runners are noisy, so without a budget a loss only warns, and only past this. */
const NOTEWORTHY_LOSS = 10;
/** A change that calls itself a speed-up, and loses this much on every benchmark, is refuted without a budget. */
const REFUTING_LOSS = 50;

/** The value as a cost, where more is worse, in a unit that two runs share although each picks its own scale. */
function costOf(benchmark: Benchmark): { cost: number; dimension: string } {
  const { value, unit, higherIsBetter } = inBaseUnit(benchmark);
  return { cost: higherIsBetter ? 1 / value : value, dimension: unit };
}

/** A benchmark that ran several times counts once, at its median. */
function byName(reports: CiReport[] = []): Map<string, Benchmark & { cost: number }> {
  const runs = new Map<string, (Benchmark & { cost: number })[]>();
  for (const benchmark of reports.flatMap((report) => (report.kind === 'benchmarks' ? report.benchmarks : []))) {
    if (benchmark.spread) continue;
    const { cost, dimension } = costOf(benchmark);
    const key = `${benchmark.name}\n${dimension}`;
    runs
      .set(key, runs.get(key) ?? [])
      .get(key)
      ?.push({ ...benchmark, cost });
  }
  return new Map(
    [...runs].flatMap(([key, list]) => {
      const median = list.sort((a, b) => a.cost - b.cost)[list.length >> 1];
      return median ? [[key, median]] : [];
    }),
  );
}

const amount = ({ value, unit }: Benchmark): string => `${Number(value.toPrecision(4))} ${unit}`;

export function weighBenchmarks(
  { facts }: Case,
  configured: number | undefined,
  claimsSpeedUp: boolean,
): Evidence | undefined {
  const now = byName(facts.reports);
  if (now.size === 0) return undefined;
  const before = byName(facts.baseline);
  const changes = [...now]
    .flatMap(([key, current]) => {
      const old = before.get(key);
      if (!old || !(old.cost > 0)) return [];
      const loss = 100 * (current.cost / old.cost - 1);
      const text = `\`${clip(current.name, 100)}\` went from ${amount(old)} to ${amount(current)}`;
      return [{ loss, text }];
    })
    .sort((a, b) => b.loss - a.loss);
  const isAllWorse = changes.length > 0 && changes.every(({ loss }) => loss > REFUTING_LOSS);
  const budget = configured ?? (claimsSpeedUp && isAllWorse ? 0 : undefined);
  const findings = changes
    .filter(({ loss }) => loss > (budget ?? NOTEWORTHY_LOSS))
    .map(
      ({ loss, text }): Finding => ({
        rule: 'benchmarks',
        location: 'benchmarks',
        severity: budget === undefined ? 'WARNING' : 'CRITICAL',
        category: 'quality',
        description: `${text}, ${Math.round(loss)}% worse${configured === undefined ? '' : `; the budget is ${configured}%`}.`,
        fix: 'Win the loss back, or re-run the job if this is noise.',
        source: 'ci-report',
      }),
    );
  const notable = findings.length > 0 ? changes[0] : changes.at(-1);
  const evidence = notable
    ? `${plural(changes.length, 'benchmark')} compared with the baseline: ${notable.text}.`
    : `${plural(now.size, 'benchmark')} ran, with no baseline to compare against.`;
  return { status: budget !== undefined && findings.length > 0 ? 'contradicted' : 'verified', evidence, findings };
}
