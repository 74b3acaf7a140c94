import type { Issue } from '../../model/issue.js';
import type { IssueResult } from '../../model/issue-result.js';
import { listRequirements } from '../../pull-requests/index.js';
import { redactSecrets } from '../../redact/redact.js';
import { type IssueCommentInput, renderIssueComment } from '../render/comment.js';
import { judgeIssue } from '../rules/judge.js';

type Scored = Omit<IssueCommentInput, 'evidenceNeeded'>;

/**
 * A quoted token would stay in e-mails and in the comment's history after its author has removed it. Quotes are cut
 * short, and half a secret matches no pattern, so they are taken again from the redacted issue.
 */
function withSafeQuotes(issue: Issue, { result, settings, research }: Scored, ownLabels: string[]): IssueResult {
  const texts = [issue.title, issue.body, ...(issue.replies ?? [])];
  const redacted = texts.map(redactSecrets);
  if (redacted.every((text, at) => text === texts[at])) return result;
  const [title = '', body = '', ...replies] = redacted;
  const { criteria, findings, questions } = judgeIssue({ ...issue, title, body, replies }, settings, {
    ownLabels,
    research,
  });
  return {
    ...result,
    criteria: result.criteria.map((criterion, at) => ({ ...criterion, evidence: criteria[at]?.evidence })),
    findings,
    questions: questions.length > 0 ? questions : result.questions,
  };
}

export function scoreComment(issue: Issue, scored: Scored, ownLabels: string[]): string {
  const evidenceNeeded = listRequirements(scored.result, scored.settings.config)
    .filter(({ sources }) => sources.some((source) => source !== 'default'))
    .map(({ title }) => title.toLowerCase());
  return renderIssueComment({ ...scored, result: withSafeQuotes(issue, scored, ownLabels), evidenceNeeded });
}
