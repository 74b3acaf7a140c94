import type { Config } from '../../config/schema.js';
import { hasLabel, type Issue, isListed } from '../../model/issue.js';
import type { CommentReason, IssueResult } from '../../model/issue-result.js';

type Judged = Pick<
  IssueResult,
  'kind' | 'state' | 'score' | 'threshold' | 'question' | 'workItem' | 'similar' | 'setBy'
>;

export function isSkipped({ author, labels }: Issue, { issues }: Config): boolean {
  return isListed(author, issues['skip-authors']) || issues['skip-labels'].some((label) => hasLabel(labels, label));
}

function helpIn(result: Judged, config: Config): CommentReason | undefined {
  const { kind, state, score, threshold = config.issues.threshold, workItem, similar = [], setBy } = result;
  if (kind === 'spam' || kind === 'tracking') return undefined;
  // If a maintainer set the label, leave the explanation to them.
  if (state === 'needs-info' && !setBy) return 'ask';
  // A plain bug report has no threshold to reach, and its author has no use for a mark.
  const aimsAtThreshold = workItem || result.threshold !== undefined;
  if (state === 'ready' && aimsAtThreshold && score >= threshold) return 'confirm';
  if (state === 'needs-refinement' && workItem && !setBy) return 'advise';
  return similar.some(({ likely }) => likely) ? 'duplicate' : undefined;
}

/** Why the gate would comment, unasked. Without a reason, the label is enough. */
export function commentReason(result: Judged, config: Config): CommentReason | undefined {
  const { quiet, 'score-questions': scoresQuestions } = config.issues;
  if (result.question && !scoresQuestions) return undefined;
  return helpIn(result, config) ?? (!quiet || result.question ? 'config' : undefined);
}
