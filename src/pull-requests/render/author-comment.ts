import type { Finding } from '../../model/finding.js';
import { splitLocation } from '../../model/finding.js';
import type { PullRequestResult } from '../../model/pull-request-result.js';
import { inlineCode } from '../../text/escape.js';
import { paragraphs } from '../../text/markdown.js';
import { clip, plural } from '../../text/text.js';
import { cell } from './parts.js';
import { blockToPaste } from './summary.js';

const MAX_LISTED = 10;

/** What the comment says once it has nothing more to ask. */
export const SETTLED = {
  success: 'Thanks, nothing blocks this pull request any more.',
  pending: 'Nothing to do for now: the verdict waits for CI.',
  draft: 'This is a draft, so nothing is asked of it for now.',
};

/** Outside a table, the backslash before a `|` in code would be shown, and would spoil a pattern such as `fix|feat`. */
const sentence = (text: string): string => cell(text, 500).replaceAll('\\|', '|');

function item({ location, description, fix }: Finding, at: number): string {
  const place = splitLocation(location).line ? ` (${inlineCode(clip(location, 200))})` : '';
  return `${at + 1}. ${sentence(description)}${place}\\\n   **To do:** ${sentence(fix)}`;
}

/** Tells the author of a rejected pull request what blocks it, and of a rival, which may make that work needless. */
export function renderAuthorComment(result: PullRequestResult, blockers: Finding[], reportUrl?: string): string {
  const more = blockers.length - MAX_LISTED;
  const rival = result.findings.find((finding) => finding.rule === 'rival' && !blockers.includes(finding));
  const waive = inlineCode(`/waive ${clip(blockers[0]?.rule ?? '', 100)} <reason>`);
  return paragraphs(
    `**Thanks for this pull request. ${plural(blockers.length, 'thing needs', 'things need')} attention before it can be merged:**`,
    blockers.slice(0, MAX_LISTED).map(item).join('\n'),
    more > 0 && `And ${more} more.`,
    rival !== undefined && `Before you start: ${sentence(rival.description)}`,
    blockToPaste({ ...result, findings: blockers }),
    [
      'Push a commit or edit the description, and this comment will update.',
      `If a finding is wrong, a maintainer can comment ${waive}.`,
      ...(reportUrl ? [`[See the full report](${reportUrl}).`] : []),
    ].join(' '),
  );
}
