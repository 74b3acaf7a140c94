import type { CiReport } from '../model/ci-report.js';
import { redactSecrets } from '../redact/redact.js';
import { readCiReports } from './read.js';

function masked<T extends { message: string }>(entry: T): T {
  return { ...entry, message: redactSecrets(entry.message) };
}

/** The runner masks secrets in a job's log, but nothing masks them in a check run that quotes a report. */
export async function readMaskedReports(globs: string[], cwd: string): Promise<CiReport[]> {
  return (await readCiReports(globs, cwd)).map((report) => {
    if (report.kind === 'tests') return { ...report, failures: report.failures.map(masked) };
    return report.kind === 'scan' ? { ...report, results: report.results.map(masked) } : report;
  });
}
