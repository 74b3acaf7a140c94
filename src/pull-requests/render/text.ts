import Table from 'cli-table3';
import type { EvidenceStatus, PullRequestResult } from '../../model/pull-request-result.js';
import { plainLine } from '../../text/escape.js';
import { paragraphs } from '../../text/markdown.js';
import { type Palette, renderFindingsText } from '../../text/terminal.js';
import { classificationLines, verdictTitle } from './verdict.js';

const STATUS_COLOURS = {
  verified: 'green',
  stated: 'green',
  waived: 'cyan',
  pending: 'yellow',
  missing: 'yellow',
  contradicted: 'red',
  'not-applicable': 'dim',
} as const satisfies Record<EvidenceStatus, keyof Palette>;

export function renderPullRequestText(result: PullRequestResult, paint: Palette, width: number): string {
  const idWidth = Math.max(11, ...result.requirements.map(({ id }) => id.length)) + 2;
  const table = new Table({
    head: ['Requirement', 'Status', 'Evidence'],
    colWidths: [idWidth, 16, Math.max(30, width - idWidth - 20)],
    wordWrap: true,
    style: { head: [], border: [], compact: true },
  });
  for (const { id, status, evidence = '' } of result.requirements)
    table.push([id, paint[STATUS_COLOURS[status]](status), plainLine(evidence)]);
  const details = [
    ...result.notes,
    ...classificationLines(result),
    ...result.conflicts.map(({ id, resolution }) => `Conflict over ${id}: ${resolution}.`),
    ...(result.release
      ? [`Changelog: ${result.release.changelog}`, `Commit subject: ${result.release.commitSubject}`]
      : []),
    `Config: ${result.config}`,
  ];
  return paragraphs(
    paint.bold(paint[result.verdict === 'APPROVED' ? 'green' : 'red'](verdictTitle(result))),
    renderFindingsText(result.findings, paint),
    table.toString(),
    paint.dim(details.map(plainLine).join('\n')),
  );
}
