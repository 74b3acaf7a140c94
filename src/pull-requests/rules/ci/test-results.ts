import { type FailedTest, retriedAttempts, type TestReport } from '../../../model/ci-report.js';
import type { Finding } from '../../../model/finding.js';
import { locate } from '../../../model/finding.js';
import { clip, plural, whole } from '../../../text/text.js';
import type { Case, Evidence } from '../case.js';
import { pathResolver } from './paths.js';
import { renumber } from './tested-lines.js';

interface Failure extends FailedTest {
  reportFile: string;
}

const MAX_FAILURES_LISTED = 1000;

const FAILURE = {
  rule: 'tests-pass',
  severity: 'CRITICAL',
  category: 'testing',
  fix: 'Fix the code or the test.',
  source: 'ci-report',
} as const;

const FLAKE = { ...FAILURE, severity: 'WARNING', fix: 'Find out why its result varies.' } as const;

function failureFindings(failures: Failure[], subject: Case): Finding[] {
  const resolve = pathResolver(subject);
  return failures.slice(0, MAX_FAILURES_LISTED).map(({ name, message, places, flaky, reportFile }) => {
    const located = places.flatMap(({ path: written, line }) => {
      const path = resolve(written, reportFile)?.path;
      return path ? [{ path, line: line && renumber(subject.facts.testedLines?.get(path), line, 'tested') }] : [];
    });
    const place = located.find(({ line }) => line) ?? located[0];
    const headline = message.trim().split('\n')[0] ?? '';
    const what = flaky ? 'is flaky. It passed on a retry, after it failed' : 'failed';
    return {
      ...(flaky ? FLAKE : FAILURE),
      location: place ? locate(place.path, place.line) : reportFile,
      description: `\`${clip(name.replaceAll('`', "'"), 200)}\` ${what}${headline ? `: ${clip(headline, 200)}` : '.'}`,
      evidence: clip(message, 1000) || undefined,
    };
  });
}

function unlisted(count: number, reports: TestReport[]): Finding[] {
  const location = reports.find(({ failed }) => failed > 0)?.file ?? 'reports';
  return count > 0 ? [{ ...FAILURE, location, description: `${plural(count, 'more test')} failed.` }] : [];
}

export function weighTestReports(subject: Case): Evidence | undefined {
  const reports = (subject.facts.reports ?? []).filter((report) => report.kind === 'tests');
  if (reports.length === 0) return undefined;
  const failures = reports.flatMap(({ failures, file }) => failures.map((one) => ({ ...one, reportFile: file })));
  const retried = failures.filter(({ flaky }) => flaky);
  const sum = (key: 'tests' | 'failed' | 'skipped'): number =>
    reports.reduce((total, report) => total + report[key], 0);
  const attempts = reports.reduce((total, report) => total + retriedAttempts(report), 0);
  const [tests, failed, skipped] = [sum('tests') - attempts, sum('failed') - attempts, sum('skipped')];
  const flakes = failureFindings([...new Map(retried.map((failure) => [failure.name, failure])).values()], subject);
  if (failed > 0) {
    const listed = failureFindings(
      failures.filter(({ flaky }) => !flaky),
      subject,
    );
    return {
      status: 'contradicted',
      evidence: `${whole(failed)} of ${plural(tests, 'test')} failed.`,
      findings: [...listed, ...unlisted(failed - listed.length, reports), ...flakes],
    };
  }
  if (tests === skipped) {
    return {
      status: 'missing',
      evidence: 'The test reports show no test that ran.',
      severity: 'WARNING',
      fix: 'Check that the test step ran, and that the glob names its report.',
    };
  }
  const counts = [
    `${plural(tests - skipped, 'test')} passed`,
    flakes.length > 0 && `${flakes.length} of them only on a retry`,
    skipped > 0 && `${skipped} skipped`,
  ];
  return { status: 'verified', evidence: `${counts.filter(Boolean).join(', ')}.`, findings: flakes };
}
