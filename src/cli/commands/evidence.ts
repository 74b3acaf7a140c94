import type { Command } from 'commander';
import { readCiReports } from '../../ci-reports/read.js';
import { renderCiReportText } from '../../ci-reports/text.js';
import { requireMatches } from '../../files/globs.js';
import type { CiReport } from '../../model/ci-report.js';
import { type CommonOptions, withCommonOptions } from '../options.js';
import { EXIT, print, printJson, stdoutPalette } from '../output.js';

/** The JSON output has the totals only, without the details that the gate uses internally. */
const DETAILS = new Set(['kind', 'empty', 'failures', 'results', 'lines', 'roots', 'expected']);

function totalsOf(report: CiReport): object {
  return Object.fromEntries(Object.entries(report).filter(([key]) => !DETAILS.has(key)));
}

export function define(command: Command): void {
  withCommonOptions(command)
    .argument('<file...>', 'test, scan, coverage or benchmark reports, or globs for them')
    .action(async (globs: string[], options: CommonOptions) => {
      const reports = await readCiReports(await requireMatches(globs));
      if (options.json) printJson(reports.map(totalsOf));
      else print(reports.map((report) => renderCiReportText(report, stdoutPalette())).join('\n'));
      process.exitCode = reports.some(({ kind }) => kind === 'unreadable') ? EXIT.failed : EXIT.passed;
    });
}
