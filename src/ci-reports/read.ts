import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { resolve } from 'node:path';
import { unreadable } from '../files/files.js';
import { expandGlobs } from '../files/globs.js';
import type { CiReport } from '../model/ci-report.js';
import { assertWithin, CI_REPORT_LIMIT } from '../model/limits.js';
import { type ChunkDecoder, chunkDecoder } from './chunk-decoder.js';
import type { ReadOptions } from './rules/format.js';
import { ReportReader } from './rules/report-reader.js';

function unreadableReport(file: string, error: string): CiReport {
  return { file, format: 'unknown', kind: 'unreadable', error };
}

async function streamReport(file: string, path: string, options: ReadOptions): Promise<CiReport> {
  assertWithin(CI_REPORT_LIMIT, (await stat(path)).size, 'The report');
  const reader = new ReportReader(file, options);
  let decode: ChunkDecoder | undefined;
  let bytes = 0;
  for await (const chunk of createReadStream(path)) {
    // A pipe has no size to ask for.
    bytes += chunk.length;
    assertWithin(CI_REPORT_LIMIT, bytes, 'The report');
    decode ??= chunkDecoder(chunk);
    if (!reader.write(decode(chunk))) break;
  }
  reader.write(decode?.() ?? '');
  return reader.end();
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
