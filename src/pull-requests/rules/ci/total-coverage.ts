import type { CoverageReport, CoveredBlock, LineHits } from '../../../model/ci-report.js';

interface Counts {
  covered: number;
  total: number;
}

function blocksOf(hits: LineHits): Iterable<[string | number, CoveredBlock]> {
  return hits.blocks ?? Array.from(hits.keys(), (line) => [line, { statements: 1, ran: hits.get(line) === true }]);
}

/** One file as several reports saw it: a line is covered if it ran in any of them. */
function merged(shards: LineHits[]): Counts {
  const blocks = new Map<string | number, CoveredBlock>();
  for (const hits of shards) {
    for (const [key, block] of blocksOf(hits)) if (!blocks.get(key)?.ran) blocks.set(key, block);
  }
  return sum([...blocks.values()].map(({ statements, ran }) => ({ covered: ran ? statements : 0, total: statements })));
}

function sum(parts: Counts[]): Counts {
  const of = (key: keyof Counts): number => parts.reduce((all, part) => all + part[key], 0);
  return { covered: of('covered'), total: of('total') };
}

function combined(reports: CoverageReport[], identify: Identify): Counts {
  if (reports.length === 1) return sum(reports);
  const byFile = new Map<string, LineHits[]>();
  for (const report of reports) {
    for (const [path, hits] of report.lines) {
      const file = identify(report, path);
      byFile.set(file, [...(byFile.get(file) ?? []), hits]);
    }
  }
  const files = [...byFile.values()];
  return sum(files.some((shards) => shards.length > 1) ? files.map(merged) : reports);
}

/** Gives one name to a file that each report may spell in its own way. */
type Identify = (report: CoverageReport, path: string) => string;

export function coverageCounts(reports: CoverageReport[], identify: Identify): Counts {
  // A report with totals alone is left out if others have lines, since it sums up one of those.
  const detailed = reports.filter(({ lines }) => lines.size > 0);
  return combined(detailed.length > 0 ? detailed : reports, identify);
}

/** In percent. */
export function totalCoverage(reports: CoverageReport[], identify: Identify): number | undefined {
  const { covered, total } = coverageCounts(reports, identify);
  return total > 0 ? (100 * covered) / total : undefined;
}
