import type { Benchmark } from '../../../model/ci-report.js';
import type { Finding } from '../../../model/finding.js';
import { clip, listNames, plural } from '../../../text/text.js';
import type { Case, Evidence } from '../case.js';
import { type BenchmarkChange, changesBetween, medians } from './benchmark-changes.js';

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
