import type { CiReport } from '../../../model/ci-report.js';
import type { Finding, Severity } from '../../../model/finding.js';
import type { Case, Evidence } from '../case.js';
import type { Requirement } from '../requirements/definition.js';
import { weighBenchmarks } from './benchmarks.js';
import { weighCoverage } from './coverage.js';
import { weighScanReports } from './scan-results.js';
import { weighTestReports } from './test-results.js';

function problemOf(report: CiReport): string | undefined {
  if (report.kind === 'unreadable') return report.error;
  return report.kind === 'tests' || report.kind === 'benchmarks' ? report.problem : undefined;
}

function mayHoldTests(report: CiReport): boolean {
  return (report.kind === 'unreadable' ? (report.expected ?? 'tests') : report.kind) === 'tests';
}

/** Some runners write a file for each suite, and one suite among many may hold no test. */
function isIdleSuite(report: CiReport, reports: CiReport[] = []): boolean {
  return (
    report.kind === 'tests' &&
    report.empty === true &&
    reports.some((other) => other.kind === 'tests' && other.tests > 0)
  );
}

/** Reports that were asked for and prove nothing. */
export function unreadableReports({ facts, diff, tests }: Case): Finding[] {
  const describe = (
    reports: CiReport[] | undefined,
    what: string,
    severity: (report: CiReport) => Severity,
  ): Finding[] =>
    (reports ?? []).flatMap((report) => {
      const problem = problemOf(report);
      if (!problem) return [];
      const hasRun = report.kind === 'tests' && !report.empty;
      const description = `\`${report.file}\` ${hasRun ? 'shows no pass' : `is no usable ${what}`}: ${problem.replace(/\.?$/, '.')}`;
      const fix = hasRun
        ? 'See the log of the test step for the cause.'
        : 'Check that the step that writes it ran to its end, and that the glob names it.';
      return [
        {
          rule: 'ci-report',
          location: report.file,
          severity: severity(report),
          category: 'testing',
          description,
          fix,
          source: 'ci-report',
        },
      ];
    });
  // Workflows often skip their tests when no code changed.
  const isDue = diff.code.length > 0 || tests.files.length > 0;
  return [
    ...describe(facts.reports, 'CI report', (report) =>
      isDue && !isIdleSuite(report, facts.reports) ? 'CRITICAL' : 'WARNING',
    ),
    ...describe(facts.baseline, 'baseline', () => 'WARNING'),
  ];
}

/** What the CI reports of a requirement's kind say; `undefined` where there is none. */
export function weighReports({ report, declared, sources }: Requirement, subject: Case): Evidence | undefined {
  switch (report?.kind) {
    case 'tests': {
      const evidence = weighTestReports(subject);
      const { reports } = subject.facts;
      const broken = reports?.find((other) => problemOf(other) && !isIdleSuite(other, reports) && mayHoldTests(other));
      if (!broken || evidence?.status === 'contradicted') return evidence;
      return { status: 'missing', evidence: `\`${broken.file}\` could not be used.`, findings: [] };
    }
    case 'scan':
      return weighScanReports(subject, report['max-errors'] ?? 0, declared);
    case 'coverage':
      return weighCoverage(subject, report);
    case 'benchmarks':
      return weighBenchmarks(subject, report['max-regression'], declared && sources.includes('perf-optimizer'));
    default:
      return undefined;
  }
}
