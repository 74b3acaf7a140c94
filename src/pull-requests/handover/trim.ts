import type { CiReport, CoverageReport, LineHits } from '../../model/ci-report.js';
import { worstFirst } from '../../model/finding.js';
import type { Proof } from '../../model/proof.js';
import type { ChangedFile } from '../../model/pull-request.js';
import { clip } from '../../text/text.js';
import { coveredFileFinder, coveredFiles } from '../rules/ci/covered-files.js';
import { changedFileFinder } from '../rules/ci/paths.js';
import { coverageCounts } from '../rules/ci/total-coverage.js';
import type { HandedEvidence } from './schema.js';

/** As much of a message as a finding shows. */
const MAX_MESSAGE_CHARS = 1000;

function mergedHits(shards: LineHits[]): Map<number, boolean> {
  const lines = shards.flatMap((hits) => [...hits.keys()]);
  return new Map(lines.map((line) => [line, shards.some((hits) => hits.get(line))]));
}

/** One report with the totals of them all, and the lines of the changed files alone. */
function coverageOf(reports: CoverageReport[], files: ChangedFile[], workspace?: string): CoverageReport[] {
  const [first] = reports;
  if (!first) return [];
  const find = coveredFileFinder(files, workspace);
  const counts = coverageCounts(reports, (report, path) => find(report, path)?.path ?? path);
  const changed = [...coveredFiles(files, reports, workspace)].map(
    ([{ path }, hits]) => [path, mergedHits(hits)] as const,
  );
  // A report that lacks the changed files must not pass for one that has totals alone.
  const sample = reports
    .flatMap(({ lines }) => [...lines].slice(0, 1))
    .map(([path, hits]) => [path, mergedHits([hits])] as const);
  const lines = new Map((changed.length > 0 ? changed : sample).filter(([, hits]) => hits.size > 0));
  return [{ kind: 'coverage', file: first.file, format: first.format, unit: first.unit, ...counts, lines }];
}

function reportsAbout(reports: CiReport[], files: ChangedFile[], workspace?: string): CiReport[] {
  const find = changedFileFinder(files, workspace);
  const others = reports.flatMap((report): CiReport[] => {
    if (report.kind === 'coverage') return [];
    if (report.kind === 'scan')
      return [{ ...report, results: report.results.filter(({ path }) => path && find(path, report.file)?.file) }];
    if (report.kind !== 'tests') return [report];
    const failures = report.failures.map((each) => ({ ...each, message: clip(each.message, MAX_MESSAGE_CHARS) }));
    return [{ ...report, failures, cases: undefined }];
  });
  const coverage = reports.filter((report) => report.kind === 'coverage');
  return [...others, ...coverageOf(coverage, files, workspace)];
}

/** Without what no verdict on these files could depend on. */
export function relevantTo(files: ChangedFile[], evidence: HandedEvidence): HandedEvidence {
  const { reports = [], baseline = [], workspace } = evidence;
  return {
    ...evidence,
    reports: reportsAbout(reports, files, workspace),
    baseline: reportsAbout(baseline, [], workspace),
  };
}

function firstOf<T>(rows: T[], most: number, matters: (row: T) => boolean): T[] {
  return [...rows.filter(matters), ...rows.filter((row) => !matters(row))].slice(0, most);
}

function shortProof(proof: Proof, most: number): Proof {
  const tests = firstOf(proof.tests, most, ({ base, head }) => base === 'failed' || head === 'failed');
  return {
    ...proof,
    reason: clip(proof.reason, MAX_MESSAGE_CHARS),
    tests: firstOf(tests, most, ({ head }) => (head === 'failed') === (proof.outcome === 'fails')),
    rewritten: proof.rewritten.slice(0, most),
    gaps: proof.gaps?.slice(0, most),
  };
}

function shortReport(report: CiReport, most: number): CiReport {
  // The flaky ones are counted from this list, and the others by `failed`.
  if (report.kind === 'tests') return { ...report, failures: firstOf(report.failures, most, ({ flaky }) => !!flaky) };
  if (report.kind === 'scan')
    return { ...report, results: firstOf(report.results, most, ({ level }) => level === 'error') };
  if (report.kind === 'coverage') return { ...report, lines: new Map([...report.lines].slice(0, most)) };
  return report.kind === 'benchmarks' ? { ...report, benchmarks: report.benchmarks.slice(0, most) } : report;
}

/** With no list longer than `most`. The rows that decide a verdict go last. */
export function shortened(evidence: HandedEvidence, most: number): HandedEvidence {
  const { proof, reports, baseline, reviews } = evidence;
  return {
    ...evidence,
    proof: proof && shortProof(proof, most),
    reports: reports?.map((report) => shortReport(report, most)),
    baseline: baseline?.map((report) => shortReport(report, most)),
    reviews: reviews && { ...reviews, findings: worstFirst(reviews.findings).slice(0, most) },
    isPartial: true,
  };
}
