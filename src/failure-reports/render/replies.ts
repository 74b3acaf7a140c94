import { untrustedMarkdown } from '../../markdown/untrusted.js';
import type { FailureReport } from '../../model/failure-report.js';
import { codeBlock, inlineCode, markdownText } from '../../text/escape.js';
import { bullets, paragraphs } from '../../text/markdown.js';
import { clip, plural } from '../../text/text.js';
import { TEMPLATES } from '../rules/draft.js';

const MAX_LISTED = 30;
const PREVIEW_CHARS = 20_000;

export const USAGE = paragraphs(
  '**Usage:** `/report-issue [type] [title]`, with the details on the lines below it.',
  codeBlock(
    '/report-issue bug Search ignores accents\n1. Search for "cafe"\n2. Look for "Café Central"\nExpected 1 result, got 0.',
  ),
  bullets([
    'The type is `bug`, `ux-friction` or `unmet-outcome`. A missing type or title is taken from the text.',
    '`--dry-run` shows the issue without filing it.',
    '`--list-unfiled` lists the reports that could not be filed. It needs write access.',
  ]),
);

export const NEEDS_WRITE_ACCESS = 'Nothing was done: that needs write access to this repository.';

export const unknownOption = (option: string): string =>
  paragraphs(`Nothing was filed: ${inlineCode(clip(option, 40))} is not an option.`, USAGE);

export const overLimit = (limit: number): string =>
  `Nothing was filed: without write access, the limit is ${limit} reports an hour. Please try again later.`;

export const refusedByGitHub = (status: number | undefined): string =>
  `Nothing was filed: ${status === 410 ? 'issues are turned off in this repository' : 'Proofgate may not create issues here'}.`;

export const filedAs = (number: number, url?: string): string =>
  `Filed as ${url ? `[#${number}](${url})` : `#${number}`}.`;

export function renderPreview({ type, title, body }: FailureReport): string {
  // Quoted, so that no command in it can run.
  const quoted = untrustedMarkdown(body, PREVIEW_CHARS).replace(/^/gm, '> ');
  return paragraphs(
    `Dry run: nothing was filed. The issue would be **${markdownText(title)}**, labelled \`${TEMPLATES[type].label}\`:`,
    quoted,
  );
}

export function renderUnfiled(reports: FailureReport[] | undefined): string {
  if (!reports)
    return 'No unfiled reports are held here: only the App keeps them. On your own machine, run `proofgate report --list-unfiled`.';
  if (reports.length === 0) return 'There are no unfiled reports.';
  return paragraphs(
    `${plural(reports.length, 'report')} could not be filed:`,
    bullets(reports.slice(0, MAX_LISTED).map(({ type, title }) => `${inlineCode(type)} ${markdownText(title)}`)),
    reports.length > MAX_LISTED && `${reports.length - MAX_LISTED} more are not shown.`,
  );
}
