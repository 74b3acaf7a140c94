import { nextSteps } from '../../issues/render/summary.js';
import type { IssueResult } from '../../model/issue-result.js';
import type { PullRequestResult } from '../../model/pull-request-result.js';
import { verdictTitle } from '../../pull-requests/render/verdict.js';
import { plainLine } from '../../text/escape.js';
import { bullets, paragraphs } from '../../text/markdown.js';

// A few lines for a coding agent, beside the JSON that holds the rest.

const MAX_STEPS = 5;

export function nextStepForIssue(result: IssueResult): string {
  const { score, state, question, asks } = result;
  if (question)
    return 'This reads as a question, which the gate leaves alone. Ask it where the project takes questions.';
  if (state === 'ready') return `It scores ${score}/10 and is ready to file.`;
  const steps = state === 'needs-info' ? asks : nextSteps(result);
  if (steps.length === 0) return `It scores ${score}/10 (${state}), and can be filed as it is.`;
  return paragraphs(
    `It scores ${score}/10 (${state}). Add what you know of this, invent nothing, and score it again:`,
    bullets(steps.map(plainLine)),
  );
}

export function nextStepForPullRequest(result: PullRequestResult): string {
  const steps = result.findings.filter(({ severity }) => severity !== 'INFO').slice(0, MAX_STEPS);
  const lead =
    result.verdict === 'APPROVED' ? 'You can open the pull request.' : 'Fix what is critical, commit, and check again.';
  return paragraphs(
    `${verdictTitle(result)}. ${lead}`,
    result.notes.map(plainLine).join(' '),
    bullets(steps.map(({ severity, description, fix }) => plainLine(`${severity}: ${description} ${fix}`))),
  );
}

export function nextStepForPreview(advice: string[] = []): string {
  if (advice.length === 0) return 'Nothing was filed. Call again without dry_run to file this report.';
  return paragraphs(
    'Nothing was filed. Add what you know of this, invent nothing, and call again without dry_run:',
    bullets(advice),
  );
}
