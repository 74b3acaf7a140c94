import type { Benchmark, CiReport, FailedTest, ScanResult } from '../model/ci-report.js';
import { locate } from '../model/finding.js';
import { plainLine } from '../text/escape.js';
import type { Palette } from '../text/terminal.js';
import { clip, plural, whole } from '../text/text.js';

const MAX_DETAILS = 20;
const MAX_DETAIL_LENGTH = 240;
const LEVELS = ['error', 'warning', 'note'];

function failureLine({ name, message, places: [place], flaky }: FailedTest): string {
  const where = place ? ` (${locate(place.path, place.line)})` : '';
  return `${flaky ? '(passed on a retry) ' : ''}${name}${where}${message && `: ${message}`}`;
}

function resultLine({ level, rule, message, path, line }: ScanResult): string {
  return `${level} ${rule}${path ? ` (${locate(path, line)})` : ''}${message && `: ${message}`}`;
}

function benchmarkLine({ name, value, unit }: Benchmark): string {
  const digits = value >= 1000 ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: 4 };
  return `${name}: ${value.toLocaleString('en-US', digits)} ${unit}`;
}

/** One line of totals, and the details with how many there are in all. */
function summarise(report: CiReport): { totals: string; details?: string[]; count?: number } {
  switch (report.kind) {
    case 'tests':
      return {
        totals: `${plural(report.tests, 'test')}, ${report.failed} failed, ${report.skipped} skipped`,
        details: report.failures.slice(0, MAX_DETAILS).map(failureLine),
        count: report.failed,
      };
    case 'scan': {
      const { tool, errors, warnings, notes, results } = report;
      const worstFirst = results.toSorted((a, b) => LEVELS.indexOf(a.level) - LEVELS.indexOf(b.level));
      return {
        totals: `${plural(errors, 'error')}, ${plural(warnings, 'warning')}, ${plural(notes, 'note')} from ${tool}`,
        details: worstFirst.slice(0, MAX_DETAILS).map(resultLine),
        count: results.length,
      };
    }
    case 'coverage': {
      const { covered, total, unit, lines } = report;
      // Rounded down, so that only full coverage reads as 100%.
      const percent = (Math.floor((covered * 1000) / total) / 10).toFixed(1);
      const counted = `${whole(covered)} of ${plural(total, unit ? 'statement' : 'line')}`;
      return { totals: `${percent}% covered, ${counted}${lines.size > 0 ? ` in ${plural(lines.size, 'file')}` : ''}` };
    }
    case 'benchmarks':
      return {
        totals: `${plural(report.benchmarks.length, 'benchmark')} from ${report.tool}`,
        details: report.benchmarks.slice(0, MAX_DETAILS).map(benchmarkLine),
        count: report.benchmarks.length,
      };
    case 'unreadable':
      return { totals: 'unreadable' };
  }
}

export function renderCiReportText(report: CiReport, paint: Palette): string {
  const { totals, details = [], count = 0 } = summarise(report);
  const trouble = 'error' in report ? report.error : 'problem' in report ? report.problem : undefined;
  return [
    `${paint.bold(plainLine(report.file))} ${paint.dim(`(${report.format})`)}: ${plainLine(totals)}`,
    ...(trouble ? [paint.red(plainLine(trouble))] : []),
    ...details.map((detail) => plainLine(clip(detail, MAX_DETAIL_LENGTH))),
    ...(count > details.length ? [paint.dim(`and ${whole(count - details.length)} more`)] : []),
  ].join('\n  ');
}
