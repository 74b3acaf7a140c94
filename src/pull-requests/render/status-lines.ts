import type { Claim, PullRequestResult, ReviewerVerdict } from '../../model/pull-request-result.js';
import { clip, plural } from '../../text/text.js';
import type { StatusLine } from './marks.js';

const CLAIM_ORDER: Claim['status'][] = ['contradicted', 'unconfirmed', 'verified'];

const VERDICTS: Record<ReviewerVerdict['verdict'], string> = {
  approved: 'approves',
  rejected: 'rejects',
  commented: 'gave no verdict',
  missing: 'delivered nothing that could be read',
};

export const code = (text: string): string => `\`${clip(text.replaceAll('`', "'"), 200)}\``;

export function reviewerLines({ reviewers = [] }: PullRequestResult): StatusLine[] {
  return reviewers.map(({ name, verdict, findings, critical, lowered }) => {
    const details = [critical > 0 && `${critical} critical`, lowered > 0 && `${lowered} lowered for lack of evidence`];
    const detail = details.filter(Boolean).join(', ');
    const found = findings > 0 ? `, with ${plural(findings, 'finding')}${detail && ` (${detail})`}` : '';
    // A rejection blocks only through its critical findings, and an approval does not lift them.
    const unblocking = verdict === 'rejected' ? 'WARNING' : verdict;
    return { status: critical > 0 ? 'rejected' : unblocking, text: `${name} ${VERDICTS[verdict]}${found}.` };
  });
}

export function claimsWorstFirst({ claims }: PullRequestResult): Claim[] {
  return claims.toSorted((a, b) => CLAIM_ORDER.indexOf(a.status) - CLAIM_ORDER.indexOf(b.status));
}
