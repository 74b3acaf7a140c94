import { SEVERITIES } from '../../model/finding.js';
import type { PullRequestResult, TrackedFinding } from '../../model/pull-request-result.js';
import { countSeverity } from '../../model/severity.js';
import { codeBlock, inlineCode, markdownText } from '../../text/escape.js';
import { bullets, folded, paragraphs, tableHead, tableRow } from '../../text/markdown.js';
import { clip, plural } from '../../text/text.js';
import { classificationLines, historyNote, verdictTitle } from './verdict.js';

const MAX_CELL_CHARS = 3000;
/** Room for the line that counts the rows that were cut. */
const CUT_NOTE_BYTES = 200;

const cell = (text: string, max = MAX_CELL_CHARS): string => markdownText(clip(text, max));

function findingRow(finding: TrackedFinding): string {
  const { location, severity, category, description, fix } = finding;
  const history = historyNote(finding);
  const place = /[./:]/.test(location) ? inlineCode(clip(location, 300)) : cell(location, 300);
  return tableRow([
    place,
    severity,
    cell(category, 40),
    `${cell(description)}${history && ` _(${history})_`}`,
    cell(fix),
  ]);
}

/** As many of the lines as fit, in order. */
function fitting(lines: string[], bytes: number): string[] {
  let left = bytes;
  const overflowAt = lines.findIndex((line) => {
    left -= Buffer.byteLength(line) + 1;
    return left < 0;
  });
  return overflowAt === -1 ? lines : lines.slice(0, overflowAt);
}

function findingsTable(findings: TrackedFinding[], bytes: number): string {
  if (findings.length === 0) return 'No findings.';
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

function limited(lines: string[], bytes: number): string {
  const kept = fitting(lines, bytes);
  return paragraphs(kept.join('\n'), kept.length < lines.length && `And ${lines.length - kept.length} more.`);
}

const list = (items: string[], bytes: number): string =>
  limited(
    items.map((item) => bullets([cell(item, 600)])),
    bytes,
  );

function requirementsTable({ requirements }: PullRequestResult, bytes: number): string {
  const rows = requirements.map(({ id, status, evidence = '', sources }) =>
    tableRow([inlineCode(id), status, cell(evidence, 400), cell(sources.join(', '), 200)]),
  );
  return limited([tableHead(['Requirement', 'Status', 'Evidence', 'Asked by']), ...rows], bytes);
}

function blockToPaste({ requirements, findings }: PullRequestResult): string | false {
  const raised = new Set(findings.map(({ rule }) => rule));
  const sections = requirements.flatMap(({ id, section }) =>
    section && raised.has(id) ? `## ${clip(section.heading, 80)}\nTODO: ${clip(section.prompt, 200)}` : [],
  );
  return (
    sections.length > 0 &&
    folded('Sections to add to the description', codeBlock(fitting(sections, 4000).join('\n\n'), 'markdown'))
  );
}

function footer({ verdict, findings: [worst], config }: PullRequestResult): string {
  const waive = inlineCode(`/waive ${worst?.rule} <reason>`);
  const wayOut = `Only CRITICAL findings block. If one is wrong, a maintainer can comment ${waive}. `;
  return `<sub>${verdict === 'REJECTED' ? wayOut : ''}Config: ${cell(config, 300)}</sub>`;
}

/** The report for a check run, a job summary or a comment, within `maxBytes`: whole rows are cut, the worst kept. */
export function renderPullRequestReport(result: PullRequestResult, maxBytes: number): string {
  const { resolved = [], notes, conflicts, release } = result;
  const share = Math.floor(maxBytes / 12);
  const head = `## ${verdictTitle(result)}`;
  const tail = paragraphs(
    resolved.length > 0 && `### Resolved\n\n${list(resolved, share)}`,
    `### Requirements\n\n${requirementsTable(result, 3 * share)}`,
    list(notes, share),
    release &&
      folded(
        'Changelog line and commit subject',
        paragraphs(codeBlock(clip(release.changelog, 300)), codeBlock(clip(release.commitSubject, 300))),
      ),
    blockToPaste(result),
    folded('How it was classified', list(classificationLines(result), share)),
    conflicts.length > 0 &&
      folded(
        'Conflicts between requirements',
        list(
          conflicts.map(({ id, sources, resolution }) => `\`${id}\` (${sources.join(', ')}): ${resolution}.`),
          share,
        ),
      ),
    footer(result),
  );
  return paragraphs(head, findingsTable(result.findings, maxBytes - Buffer.byteLength(head + tail)), tail);
}
