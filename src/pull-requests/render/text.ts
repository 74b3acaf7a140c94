import Table from 'cli-table3';
import type { PullRequestResult } from '../../model/pull-request-result.js';
import { plainLine } from '../../text/escape.js';
import { paragraphs } from '../../text/markdown.js';
import { type Palette, renderFindingsText } from '../../text/terminal.js';
import { clip } from '../../text/text.js';
import { LOOKS, type StatusLine } from './marks.js';
import { proofLines } from './proof-lines.js';
import { claimsWorstFirst, reviewerLines } from './status-lines.js';
import { classificationLines, verdictTitle } from './verdict.js';

function titled(title: string, lines: StatusLine[], paint: Palette): string | false {
  const painted = lines.map(({ status, text }) => `  ${paint[LOOKS[status].colour](plainLine(text))}`);
  return lines.length > 0 && [paint.bold(title), ...painted].join('\n');
}

function claimLines(result: PullRequestResult): StatusLine[] {
  return claimsWorstFirst(result).map(({ text, status, evidence = '' }) => ({
    status,
    text: `${status}: "${clip(text, 200)}" ${evidence}`,
  }));
}

export function renderPullRequestText(result: PullRequestResult, paint: Palette, width: number): string {
  const idWidth = Math.max(11, ...result.requirements.map(({ id }) => id.length)) + 2;
  const table = new Table({
    head: ['Requirement', 'Status', 'Evidence'],
    colWidths: [idWidth, 16, Math.max(30, width - idWidth - 20)],
    wordWrap: true,
    style: { head: [], border: [], compact: true },
  });
  for (const { id, status, evidence = '' } of result.requirements)
    table.push([id, paint[LOOKS[status].colour](status), plainLine(evidence)]);
  const details = [
    ...result.notes,
    ...classificationLines(result),
    ...result.conflicts.map(({ id, resolution }) => `Conflict over ${id}: ${resolution}.`),
    ...(result.release
      ? [`Changelog: ${result.release.changelog}`, `Commit subject: ${result.release.commitSubject}`]
      : []),
    `Config: ${result.config}`,
  ];
  const proof = titled('Proof', proofLines(result), paint);
  return paragraphs(
    paint.bold(paint[result.verdict === 'APPROVED' ? 'green' : 'red'](verdictTitle(result))),
    result.proof && proof,
    renderFindingsText(result.findings, paint),
    !result.proof && proof,
    titled('Claims', claimLines(result), paint),
    titled('Reviewers', reviewerLines(result), paint),
    result.requirements.length > 0 && table.toString(),
    paint.dim(details.map(plainLine).join('\n')),
  );
}
