import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ReportReader } from '../../src/ci-reports/rules/report-reader.js';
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
