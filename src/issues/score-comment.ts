import type { LoadedConfig } from '../config/schema.js';
import type { Issue } from '../model/issue.js';
import type { IssueResult } from '../model/issue-result.js';
import { listRequirements } from '../pull-requests/index.js';
import { redactSecrets } from '../redact/redact.js';
import { renderIssueComment } from './render/comment.js';
import { type JudgeIssueOptions, judgeIssue } from './rules/judge.js';

/** A result, with all that it was made from. */
export interface JudgedIssue {
  issue: Issue;
  settings: LoadedConfig;
  options: JudgeIssueOptions;
  result: IssueResult;
}

/**
 * A quoted token would stay in e-mails and in the comment's history after its author has removed it. Quotes are cut
 * short, and half a secret matches no pattern, so they are taken again from the redacted issue.
 */
function withSafeQuotes({ issue, settings, options, result }: JudgedIssue): IssueResult {
  const texts = [issue.title, issue.body, ...(issue.replies ?? [])];
  const redacted = texts.map((text) => redactSecrets(text));
  if (redacted.every((text, at) => text === texts[at])) return result;
  const [title = '', body = '', ...replies] = redacted;
  const { criteria, findings, asks } = judgeIssue({ ...issue, title, body, replies }, settings, options);
  return {
    ...result,
    criteria: result.criteria.map((criterion, at) => ({ ...criterion, evidence: criteria[at]?.evidence })),
    findings,
    asks: asks.length > 0 ? asks : result.asks.map((ask) => redactSecrets(ask)),
  };
}

/** The comment's text, without its marker. `notes` are the planning gates' lines. */
export function scoreComment(judgement: JudgedIssue, earlierScores: number[] = [], notes: string[] = []): string {
  const { result, settings, options } = judgement;
  const evidenceNeeded = listRequirements(result, settings.config)
    .filter(({ sources }) => sources.some((source) => source !== 'default'))
    .map(({ title }) => title.toLowerCase());
  const { research } = options;
  return renderIssueComment({
    result: withSafeQuotes(judgement),
    settings,
    research,
    earlierScores,
    notes,
    evidenceNeeded,
  });
}
