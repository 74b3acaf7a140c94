import type { CoverageReport } from '../../model/ci-report.js';
import { InputError } from '../../model/errors.js';
import type { Contents } from './format.js';
import { keep, tidyPath } from './text.js';

export type FileCoverage = Map<number, boolean>;

/** A line that is listed more than once ran if any entry says so. */
export function markLine(file: FileCoverage, line: number, ran: boolean): void {
  if (!file.get(line)) file.set(line, ran);
}

export class LineCoverage {
  private readonly lines: CoverageReport['lines'] = new Map();

  file(path: string): FileCoverage {
    const key = keep(tidyPath(path));
    const file = this.lines.get(key) ?? new Map();
    this.lines.set(key, file);
    return file;
  }

  /** Counts the marked lines, unless the format has counts of its own. */
  finish(counts: Pick<CoverageReport, 'covered' | 'total' | 'unit'> = this.count()): Contents {
    if (counts.total === 0) throw new InputError('The report measures no code.');
    return { kind: 'coverage', ...counts, lines: this.lines };
  }

  private count(): { covered: number; total: number } {
    const counts = { covered: 0, total: 0 };
    for (const file of this.lines.values()) {
      counts.total += file.size;
      for (const ran of file.values()) if (ran) counts.covered++;
    }
    return counts;
  }
}
