import { countSeverity } from '../../model/finding.js';
import type { PullRequestResult } from '../../model/pull-request-result.js';
import { codeBlock, inlineCode } from '../../text/escape.js';
import { folded, paragraphs } from '../../text/markdown.js';
import { clip, plural } from '../../text/text.js';
import { claimsSection, proofSection, requirementsSection } from './evidence-sections.js';
import { findingsTable } from './findings-table.js';
import { marked } from './marks.js';
import { cell, fitting, limitedList, section } from './parts.js';
import { reviewerLines } from './status-lines.js';
import { classificationLines, verdictTitle } from './verdict.js';

/** Each list below the findings may take this part of the room. Together they leave the findings a third at least. */
const SHARES = 20;

function lead({ findings, running = [] }: PullRequestResult): string {
  const critical = countSeverity(findings, 'CRITICAL');
  if (critical > 0) {
    const needs = plural(critical, 'critical finding needs', 'critical findings need');
    return marked({ status: 'CRITICAL', text: `**${needs} a fix or a waiver.**` });
  }
  const found = findings.length > 0 ? 'Nothing critical' : 'No findings';
  return running.length > 0
    ? marked({ status: 'pending', text: `**${found} so far, but CI has not ended.**` })
    : marked({ status: 'verified', text: `**${found}.**` });
}

const heading = (result: PullRequestResult): string => `## ${cell(verdictTitle(result), 300)}\n${lead(result)}`;

export function blockToPaste({ requirements, findings }: PullRequestResult): string | false {
  const raised = new Set(findings.map(({ rule }) => rule));
  const sections = requirements.flatMap(({ id, section }) =>
    section && raised.has(id) ? `## ${clip(section.heading, 80)}\nTODO: ${clip(section.prompt, 200)}` : [],
  );
  return (
    sections.length > 0 &&
    folded('Sections to add to the description', codeBlock(fitting(sections, 4000).join('\n\n'), 'markdown'))
  );
}

function background(result: PullRequestResult, bytes: number): string {
  const { release } = result;
  const conflicts = result.conflicts.map(({ id, sources, resolution }) => {
    return `\`${id}\` (${sources.join(', ')}): ${resolution}.`;
  });
  return paragraphs(
    release &&
      folded(
        'Changelog line and commit subject',
        paragraphs(codeBlock(clip(release.changelog, 300)), codeBlock(clip(release.commitSubject, 300))),
      ),
    folded('How it was classified', limitedList(classificationLines(result), bytes)),
    conflicts.length > 0 && folded('Conflicts between requirements', limitedList(conflicts, bytes)),
  );
}

function footer({ verdict, findings: [worst], config }: PullRequestResult): string {
  const waive = inlineCode(`/waive ${worst?.rule} <reason>`);
  const wayOut = `Only CRITICAL findings block. If one is wrong, a maintainer can comment ${waive}. `;
  return `<sub>${verdict === 'REJECTED' ? wayOut : ''}Config: ${cell(config, 300)}</sub>`;
}

/** The summary for a check run, a job or a comment, within `maxBytes`: whole rows are cut, the worst kept. */
export function renderPullRequestReport(result: PullRequestResult, maxBytes: number, top = heading(result)): string {
  const { resolved = [], notes } = result;
  const share = Math.floor(maxBytes / SHARES);
  const proof = proofSection(result, share);
  // Without a run, that section is only a hint.
  const head = paragraphs(top, result.proof && proof, result.proof && result.findings.length > 0 && '### Findings');
  const tail = paragraphs(
    blockToPaste(result),
    !result.proof && proof,
    claimsSection(result, 2 * share),
    section('Reviewers', limitedList(reviewerLines(result).map(marked), share)),
    section('Resolved', limitedList(resolved, share)),
    requirementsSection(result, 3 * share),
    section('Notes', limitedList(notes, share)),
    background(result, share),
    footer(result),
  );
  return paragraphs(head, findingsTable(result.findings, maxBytes - Buffer.byteLength(head + tail)), tail);
}
