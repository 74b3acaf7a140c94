import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseCiReport, ReportReader } from '../../src/ci-reports/rules/report-reader.js';
import { ROOT } from './processes.js';

export const REPORT_FIXTURES = join(ROOT, 'test/fixtures/ci-reports');

export const fixtureText = (name) => readFileSync(join(REPORT_FIXTURES, name), 'utf8');

export function readChunks(chunks) {
  const reader = new ReportReader('report');
  for (const chunk of chunks) reader.write(chunk);
  return reader.end();
}

export const readReport = (content) => readChunks([typeof content === 'string' ? content : JSON.stringify(content)]);

export const readFixture = (name) => readReport(fixtureText(name));

export const casesOf = (text) => parseCiReport('report', text, { cases: true }).cases;

/** Each case as "status name", with a mark on one that failed to load. */
export const outcomesOf = (text) =>
  casesOf(text).map(({ status, name, loadFailure }) => `${loadFailure ? 'unloaded' : status} ${name}`);

/** Whether each line of a covered file ran. */
export const hitsOf = (report, path) =>
  Object.fromEntries([...report.lines.get(path).keys()].map((line) => [line, report.lines.get(path).get(line)]));
