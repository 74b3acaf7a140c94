import { InputError } from '../../../model/errors.js';
import type { Format } from '../format.js';
import type { Line } from '../syntax/lines.js';
import { type FileCoverage, LineCoverage } from './line-coverage.js';

const LINE_DATA = /^DA: ?(\d{1,9}), ?([^,]+)/;

/** Converters pass on gcov's marks: `#####` or `=====` for a line that never ran, and `3*` for one that ran in part. */
function hitsOf(written = ''): number {
  return /^(?:#+|=+|%+|\$+)$/.test(written) ? 0 : Number(written.replace(/\*$/, '') || NaN);
}

export const lcov: Format<Line> = {
  name: 'lcov',
  title: 'LCOV',
  kind: 'coverage',
  recognises: ({ text }) => text.startsWith('SF:') || text.startsWith('TN:'),
  start() {
    const coverage = new LineCoverage();
    let file: FileCoverage | undefined;
    let brokenLine: number | undefined;
    return {
      take({ text, number }) {
        if (text.startsWith('DA:')) {
          const [, line, written] = LINE_DATA.exec(text) ?? [];
          const hits = hitsOf(written);
          if (file && !Number.isNaN(hits)) file.mark(Number(line), hits > 0);
          else brokenLine ??= number;
        } else if (text.startsWith('SF:')) file = coverage.file(text.slice(3).trim());
        else if (text.startsWith('end_of_record')) {
          // Files joined without a final newline put the next record's start on this line.
          file = text.startsWith('end_of_recordSF:') ? coverage.file(text.slice(text.indexOf(':') + 1)) : undefined;
        }
      },
      finish() {
        if (file) throw new InputError('The report is cut off: its last record has no `end_of_record`.');
        if (brokenLine) throw new InputError(`Line ${brokenLine} is not \`DA:<line>,<hits>\` inside a file's record.`);
        return coverage.finish();
      },
    };
  },
};
