import { untrustedMarkdown } from '../../markdown/untrusted.js';
import type { FailureReport } from '../../model/failure-report.js';
import type { NumberedIssue } from '../../model/issue.js';
import { codeBlock, inlineCode, markdownText } from '../../text/escape.js';
import { bullets, paragraphs } from '../../text/markdown.js';
import { clip, plural } from '../../text/text.js';
import { labelOf } from '../rules/draft.js';

const MAX_LISTED = 30;
const PREVIEW_CHARS = 20_000;

export const USAGE = paragraphs(
  '**Usage:** `/report-issue [type] [title]`, with the details, or a quote, above or below it.',
  codeBlock(
    '/report-issue bug Search ignores accents\n1. Search for "cafe"\n2. Look for "Café Central"\nExpected 1 result, got 0.',
  ),
  bullets([
    'The type is `bug`, `enhancement`, `ux-friction` or `unmet-outcome`. A missing type or title is taken from the text.',
    '`--type`, `--title "…"` and `--body "…"` work too.',
    '`--dry-run` shows the issue without filing it.',
    '`--list-unfiled` lists the reports that could not be filed. It needs write access.',
  ]),
);

export const NEEDS_WRITE_ACCESS = 'Nothing was done: that needs write access to this repository.';

export const ACCESS_UNCHECKED =
  'Nothing was done: that needs write access, and GitHub would not tell Proofgate whether you have it.';

export const FAULTY_CONFIG =
  "Nothing was filed: this repository's Proofgate config has an error. Until it is fixed, filing needs write access.";

export const NOTHING_TO_REPORT = paragraphs('Nothing was filed: the comment does not say what to report.', USAGE);

export const ONE_AT_A_TIME =
  'Only the first `/report-issue` of a comment counts. Please post the next in a comment of its own.';

export const couldNotReply = (number: number): string =>
  paragraphs(
    `Proofgate could not reply in #${number}, where this was reported.`,
    "Either that conversation is locked, or Proofgate lacks `pull-requests: write` in the workflow or the App's settings.",
  );

export const unknownOption = (option: string): string =>
  paragraphs(`Nothing was filed: ${inlineCode(clip(option, 40))} is not an option.`, USAGE);

export const overLimit = (limit: number): string =>
  `Nothing was filed: without write access, the limit is ${limit} reports an hour. Please try again later.`;

const REFUSALS: Record<number, string> = {
  410: 'issues are turned off in this repository',
  422: 'GitHub did not accept the text',
};

export const refusedByGitHub = (status = 0): string =>
  `Nothing was filed: ${REFUSALS[status] ?? 'Proofgate may not create issues here'}.`;

const linkTo = ({ number, url }: NumberedIssue): string => (url ? `[#${number}](${url})` : `#${number}`);

export const filedAs = (issue: NumberedIssue): string => `Filed as ${linkTo(issue)}.`;

export const alreadyReported = (issue: NumberedIssue): string =>
  `Nothing new was filed: this is already reported in ${linkTo(issue)}${issue.state === 'closed' ? ', now closed' : ''}.`;

export function renderPreview(report: FailureReport, advice: string[]): string {
  // Quoted, so that no command in it can run.
  const quoted = untrustedMarkdown(report.body, PREVIEW_CHARS).replace(/^/gm, '> ');
  return paragraphs(
    `Dry run: nothing was filed. The issue would be **${markdownText(report.title)}**, labelled \`${labelOf(report)}\`:`,
    quoted,
    advice.length > 0 && `**Before you file it:**\n\n${bullets(advice.map((text) => markdownText(text)))}`,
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
