import type { ScanResult } from '../../../model/ci-report.js';
import type { Contents } from '../format.js';
import { keep, tidyPath } from '../text.js';

/** A linter gives line 0, or none, for a result about a whole file. */
export function lintResult(
  level: ScanResult['level'],
  rule: string,
  message: string,
  path: string,
  line = 0,
): ScanResult {
  const place = { path: keep(tidyPath(path)), ...(Number.isSafeInteger(line) && line > 0 && { line }) };
  return { level, rule: keep(rule), message: keep(message), ...place };
}

export function scanResults(tool: string, results: ScanResult[]): Contents {
  const count = (level: ScanResult['level']): number => results.filter((result) => result.level === level).length;
  return { kind: 'scan', tool, errors: count('error'), warnings: count('warning'), notes: count('note'), results };
}
