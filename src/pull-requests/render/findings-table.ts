import { countSeverity, SEVERITIES } from '../../model/finding.js';
import type { TrackedFinding } from '../../model/pull-request-result.js';
import { inlineCode } from '../../text/escape.js';
import { paragraphs, tableHead, tableRow } from '../../text/markdown.js';
import { clip, plural } from '../../text/text.js';
import { LOOKS } from './marks.js';
import { cell, fitting } from './parts.js';

const MAX_CELL_CHARS = 3000;
/** Room for the line that counts the rows that were cut. */
const CUT_NOTE_BYTES = 200;

function historyNote({ history }: TrackedFinding): string {
  if (!history) return '';
  return ` _(${history.status === 'persisting' ? `persisting, ${history.pushes} pushes` : history.status})_`;
}

/** The severity stands alone in its cell, because programs read this table. */
function findingRow(finding: TrackedFinding): string {
  const { location, severity, category, description, fix } = finding;
  return tableRow([
    /[./:]/.test(location) ? inlineCode(clip(location, 300)) : cell(location, 300),
    severity,
    cell(category, 40),
    `${LOOKS[severity].mark} ${cell(description, MAX_CELL_CHARS)}${historyNote(finding)}`,
    cell(fix, MAX_CELL_CHARS),
  ]);
}

/** Within `bytes`: whole rows are cut from the end, and counted. */
export function findingsTable(findings: TrackedFinding[], bytes: number): string {
  if (findings.length === 0) return '';
  const head = tableHead(['Location', 'Severity', 'Category', 'Description', 'Fix']);
  const rows = fitting(findings.map(findingRow), bytes - head.length - CUT_NOTE_BYTES);
  const cut = findings.slice(rows.length);
  const counts = SEVERITIES.filter((severity) => countSeverity(cut, severity) > 0).map(
    (severity) => `${countSeverity(cut, severity)} ${severity.toLowerCase()}`,
  );
  return paragraphs(
    [head, ...rows].join('\n'),
    cut.length > 0 && `${plural(cut.length, 'more finding')} did not fit: ${counts.join(', ')}.`,
  );
}
