import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { resolve } from 'node:path';
import { OTHER_CODE_PAGE } from '../files/code-page.js';
import { unreadable } from '../files/files.js';
import { expandGlobs } from '../files/globs.js';
import type { CiReport } from '../model/ci-report.js';
import { assertWithin, CI_REPORT_LIMIT } from '../model/limits.js';
import { redactSecrets } from '../redact/redact.js';
import { type ChunkDecoder, chunkDecoder } from './chunk-decoder.js';
import type { ReadOptions } from './rules/format.js';
import { ReportReader } from './rules/report-reader.js';

function unreadableReport(file: string, error: string): CiReport {
  return { file, format: 'unknown', kind: 'unreadable', error };
}

/** Whether a name, a message or a path that was taken from the file is more than ASCII. */
function keepsNonAscii(report: CiReport): boolean {
  const paths = report.kind === 'coverage' ? [...report.lines.keys()] : [];
  return /[^\0-\x7f…›]/.test(JSON.stringify([{ ...report, file: '' }, paths]));
}

async function streamReport(file: string, path: string, options: ReadOptions): Promise<CiReport> {
  assertWithin(CI_REPORT_LIMIT, (await stat(path)).size, 'The report');
  const reader = new ReportReader(file, options);
  let decode: ChunkDecoder | undefined;
  let bytes = 0;
  let isGarbled = false;
  for await (const chunk of createReadStream(path)) {
    // A pipe has no size to ask for.
    bytes += chunk.length;
    assertWithin(CI_REPORT_LIMIT, bytes, 'The report');
    decode ??= chunkDecoder(chunk, () => {
      isGarbled = true;
    });
    if (!reader.write(decode(chunk))) break;
  }
  reader.write(decode?.() ?? '');
  const report = reader.end();
  // What a test printed may be in any code page, and is harmless as long as none of it is shown.
  return isGarbled && keepsNonAscii(report) ? unreadableReport(file, `The report ${OTHER_CODE_PAGE}`) : report;
}

/** Reads every report that the globs name. One that cannot be read, or a glob without a match, is `unreadable`. */
export async function readCiReports(
  globs: readonly string[],
  cwd = '.',
  options: ReadOptions = {},
): Promise<CiReport[]> {
  const reports: CiReport[] = [];
  for (const { file, error } of await expandGlobs(globs, cwd)) {
    try {
      reports.push(error ? unreadableReport(file, error) : await streamReport(file, resolve(cwd, file), options));
    } catch (cause) {
      reports.push(unreadableReport(file, unreadable(file, cause).message));
    }
  }
  return reports;
}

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
