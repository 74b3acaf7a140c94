import type { IssueName } from '../../model/issue.js';
import { markdownText } from '../../text/escape.js';
import { bullets, paragraphs } from '../../text/markdown.js';
import { clip } from '../../text/text.js';
import { spellIssue } from '../rules/problems.js';

const MAX_LISTED = 20;

function listOf(items: string[]): string {
  const shown = items.slice(0, MAX_LISTED).map((item) => markdownText(clip(item, 600)));
  return bullets(items.length > MAX_LISTED ? [...shown, `and ${items.length - MAX_LISTED} more`] : shown);
}

/** The sticky comment of an issue that has no score. */
export function renderNotes(notes: string[]): string {
  return notes.length > 0 ? listOf(notes) : 'Nothing holds this issue up.';
}

export function renderReply(text: string, reasons: string[] = []): string {
  return paragraphs(markdownText(text), listOf(reasons));
}

export function renderGaps(unticked: string[], openParts: IssueName[], isCompleted: boolean): string {
  if (!isCompleted) return 'This was closed as completed with work left, and no longer is.';
  if (unticked.length + openParts.length === 0)
    return 'Every must-have criterion is now ticked, and no sub-issue is open.';
  return paragraphs(
    'This was closed as completed, but some of it looks unfinished.',
    unticked.length > 0 && `Must-have criteria that are not ticked:\n\n${listOf(unticked)}`,
    openParts.length > 0 && `Sub-issues that are still open:\n\n${listOf(openParts.map(spellIssue))}`,
    'Tick what is done, reopen the issue, or close it as not planned.',
  );
}
