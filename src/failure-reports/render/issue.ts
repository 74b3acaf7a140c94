import type { NumberedIssue } from '../../model/issue.js';
import type { Research } from '../../model/research.js';
import { renderResearch } from '../../research/index.js';
import { inlineCode, markdownText } from '../../text/escape.js';
import { paragraphs } from '../../text/markdown.js';
import { readMarker, writeMarker } from '../../text/marker.js';
import { plural } from '../../text/text.js';
import { readTally, type Tally } from '../rules/tally.js';

const REPORT_MARKER = 'report';
const MAX_PRIOR = 3;
const TALLY_LINE = /^\*\*Seen [\d,]+ times?\*\*.*\n+(?=<!-- proofgate:report )/m;
const MARKER_LINE = /^<!-- proofgate:report .*$/m;

export const tallyIn = (body: string): Tally | undefined => readTally(readMarker(body, REPORT_MARKER));

function tallySentence({ count, firstSeen, lastSeen }: Tally): string {
  return `**Seen ${plural(count, 'time')}** · first seen ${firstSeen} · last seen ${lastSeen}`;
}

/** The fingerprint is shown, so that GitHub's search can find the issue by it. */
export function renderTally(tally: Tally): string {
  return `${tallySentence(tally)} · fingerprint ${inlineCode(tally.fingerprint)}\n\n${writeMarker(REPORT_MARKER, tally)}`;
}

/** Changes the count and nothing else, so that maintainers' edits stay. */
export function withTally(body: string, tally: Tally): string {
  return body.replace(TALLY_LINE, '').replace(MARKER_LINE, () => renderTally(tally));
}

export function renderRecurrence(tally: Tally, marker: string): string {
  return paragraphs(
    'This failure happened again in my agent sessions.',
    tallySentence(tally),
    writeMarker(marker, tally),
  );
}

const endingOf = (stateReason?: string): string =>
  `closed${stateReason ? ` as ${markdownText(stateReason.replace('_', ' '))}` : ''}`;

export interface ReportResearch {
  research: Research;
  /** Whether the config asks for the duplicate search. */
  searched: boolean;
  /** Closed reports with the same fingerprint, newest first. */
  earlier?: NumberedIssue[];
}

/** Likely duplicates are listed with how they ended, so they belong in the section on prior context. */
export function renderBackground({ research, searched, earlier = [] }: ReportResearch): string {
  const numbers = new Set(earlier.map(({ number }) => number));
  const similar = research.similar?.filter(({ number }) => !numbers.has(number));
  const prior = earlier.slice(0, MAX_PRIOR).map(({ number, stateReason, closedAt }) => {
    return `#${number} (${endingOf(stateReason)}${closedAt ? ` on ${markdownText(closedAt.slice(0, 10))}` : ''})`;
  });
  const nothingFound = similar ? 'The duplicate search found no likely match.' : 'The duplicate search could not run.';
  const content = paragraphs(
    prior.length > 0 && `**Prior context:** this failure is back. It was reported before in ${prior.join(', ')}.`,
    searched && prior.length === 0 && !similar?.some(({ likely }) => likely) && nothingFound,
    renderResearch({ ...research, similar }),
  );
  return content && `## Research\n\n${content}`;
}
