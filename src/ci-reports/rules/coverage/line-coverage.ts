import type { CoverageReport, CoveredBlock, LineHits } from '../../../model/ci-report.js';
import { InputError } from '../../../model/errors.js';
import type { Contents } from '../format.js';
import { keep, tidyPath } from '../text.js';

/** At two bits a line, this many fit in an integer that V8 stores without allocating. */
const LINES_PER_WORD = 15;
const MAX_LINE = 1e9;
const LISTED = 1;
const RAN = 2;

/** The lines of one file. A map entry for each would take five times the report's own size. */
export class FileCoverage implements LineHits {
  covered = 0;
  total = 0;
  blocks?: Map<string, CoveredBlock>;
  private readonly words = new Map<number, number>();

  has(line: number): boolean {
    return this.bitsOf(line) !== 0;
  }

  get(line: number): boolean | undefined {
    return this.has(line) ? (this.bitsOf(line) & RAN) !== 0 : undefined;
  }

  *keys(): Iterable<number> {
    for (const word of this.words.keys()) {
      for (let line = word * LINES_PER_WORD; line < (word + 1) * LINES_PER_WORD; line++) if (this.has(line)) yield line;
    }
  }

  /** A line that is listed more than once ran if any entry says so. */
  mark(line: number, ran: boolean): void {
    // A damaged report may give any number.
    if (!Number.isInteger(line) || line < 0 || line > MAX_LINE) return;
    const added = (ran ? LISTED | RAN : LISTED) & ~this.bitsOf(line);
    if (added & LISTED) this.total++;
    if (added & RAN) this.covered++;
    const word = Math.floor(line / LINES_PER_WORD);
    this.words.set(word, (this.words.get(word) ?? 0) | (added << (2 * (line % LINES_PER_WORD))));
  }

  private bitsOf(line: number): number {
    const word = this.words.get(Math.floor(line / LINES_PER_WORD)) ?? 0;
    return (word >> (2 * (line % LINES_PER_WORD))) & (LISTED | RAN);
  }
}

export class LineCoverage {
  private readonly lines = new Map<string, FileCoverage>();

  file(path: string): FileCoverage {
    const key = keep(tidyPath(path));
    const file = this.lines.get(key) ?? new FileCoverage();
    this.lines.set(key, file);
    return file;
  }

  /** Counts the marked lines, unless the format has counts of its own. */
  finish(counts: Pick<CoverageReport, 'covered' | 'total' | 'unit'> = this.count()): Contents & { kind: 'coverage' } {
    if (counts.total === 0) throw new InputError('The report measures no code.');
    return { kind: 'coverage', ...counts, lines: this.lines };
  }

  private count(): { covered: number; total: number } {
    const counts = { covered: 0, total: 0 };
    for (const { covered, total } of this.lines.values()) {
      counts.covered += covered;
      counts.total += total;
    }
    return counts;
  }
}
