import type { FailedTest, TestReport } from '../../../model/ci-report.js';
import type { Finding } from '../../../model/finding.js';
import { locate } from '../../../model/location.js';
import { clip, plural, whole } from '../../../text/text.js';
import type { Case, Evidence } from '../case.js';
import { pathResolver } from './paths.js';

const MAX_FAILURES_LISTED = 1000;

const FAILURE = {
  rule: 'tests-pass',
  severity: 'CRITICAL',
  category: 'testing',
  fix: 'Fix the code or the test.',
  source: 'ci-report',
} as const;

function failureFindings(reports: TestReport[], failed: number, subject: Case): Finding[] {
  const resolve = pathResolver(subject);
  const toFinding = ({ name, message, places }: FailedTest, reportFile: string): Finding => {
    const located = places.flatMap(({ path, line }) => {
      const place = resolve(path);
      return place ? [{ path: place.path, line }] : [];
    });
    const place = located.find(({ line }) => line) ?? located[0];
    const headline = message.trim().split('\n')[0] ?? '';
    return {
      ...FAILURE,
      location: place ? locate(place.path, place.line) : reportFile,
      description: `\`${clip(name.replaceAll('`', "'"), 200)}\` failed${headline ? `: ${clip(headline, 200)}` : '.'}`,
      evidence: clip(message, 1000) || undefined,
    };
  };
  const findings = reports
    .flatMap(({ failures, file }) => failures.map((failure) => ({ failure, file })))
    .slice(0, MAX_FAILURES_LISTED)
    .map(({ failure, file }) => toFinding(failure, file));
  if (failed === findings.length) return findings;
  const rest = `${plural(failed - findings.length, 'more test')} failed.`;
  return [...findings, { ...FAILURE, location: reports[0]?.file ?? 'reports', description: rest }];
}

export function weighTestReports(subject: Case): Evidence | undefined {
  const reports = (subject.facts.reports ?? []).filter((report) => report.kind === 'tests');
  if (reports.length === 0) return undefined;
  const sum = (key: 'tests' | 'failed' | 'skipped'): number =>
    reports.reduce((total, report) => total + report[key], 0);
  const [tests, failed, skipped] = [sum('tests'), sum('failed'), sum('skipped')];
  if (failed > 0) {
    const evidence = `${whole(failed)} of ${plural(tests, 'test')} failed.`;
    return { status: 'contradicted', evidence, findings: failureFindings(reports, failed, subject) };
  }
  if (tests === skipped)
    return {
      status: 'missing',
      evidence: 'The test reports show no test that ran.',
      severity: 'WARNING',
      fix: 'Check that the test step ran, and that the glob names its report.',
    };
  return {
    status: 'verified',
    evidence: `${plural(tests - skipped, 'test')} passed${skipped ? `, ${skipped} skipped` : ''}.`,
  };
}
