import { type ProofOutcome, provingTests, type TestName } from '../../model/proof.js';
import type { Claim, PullRequestResult, ReviewerVerdict } from '../../model/pull-request-result.js';
import { clip, plural } from '../../text/text.js';
import type { StatusLine } from './marks.js';

const MAX_TESTS_NAMED = 5;
const CLAIM_ORDER: Claim['status'][] = ['contradicted', 'unconfirmed', 'verified'];

const OUTCOMES: Record<ProofOutcome, string> = {
  proven: 'Proven',
  'passes-without-change': 'Not proven',
  fails: 'Fails',
  inconclusive: 'Inconclusive',
  'no-tests': 'No tests',
};

const VERDICTS: Record<ReviewerVerdict['verdict'], string> = {
  approved: 'approves',
  rejected: 'rejects',
  commented: 'gave no verdict',
  missing: 'delivered nothing that could be read',
};

export const code = (text: string): string => `\`${clip(text.replaceAll('`', "'"), 200)}\``;

function testLines(tests: TestName[], status: StatusLine['status'], says: string): StatusLine[] {
  const names = tests
    .slice(0, MAX_TESTS_NAMED)
    .map(({ name, file }) => (file && !name.includes(file) ? `${code(name)} in ${code(file)}` : code(name)));
  const lines = names.map((name) => ({ status, text: `${name} ${says}.` }));
  const more = tests.length - names.length;
  return more > 0 ? [...lines, { status, text: `The same holds for ${plural(more, 'more test')}.` }] : lines;
}

/** The outcome first, then the tests behind it that its reason does not name. */
export function proofLines({ proof, requirements }: PullRequestResult): StatusLine[] {
  if (!proof) {
    const hasTest = requirements.some(({ id, status }) => id === 'regression-test' && status === 'verified');
    const text = 'A test was changed, but it was not run with and without the change. `proofgate prove` does that.';
    return hasTest ? [{ status: 'unconfirmed', text }] : [];
  }
  const isNotInReason = ({ name }: TestName): boolean => !proof.reason.includes(code(name));
  const failing = proof.tests.filter(({ head }) => proof.outcome === 'fails' && head === 'failed');
  return [
    { status: proof.outcome, text: `${OUTCOMES[proof.outcome]}: ${proof.reason}` },
    ...testLines(provingTests(proof).filter(isNotInReason), 'proven', 'fails without the change and passes with it'),
    ...testLines(failing.filter(isNotInReason), 'fails', 'fails with the change'),
    ...testLines(proof.rewritten, 'WARNING', 'was rewritten or deleted, and its old version fails with the change'),
  ];
}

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
