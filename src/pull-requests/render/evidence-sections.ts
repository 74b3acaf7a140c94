import { PROVEN_BY_A_RUN } from '../../model/proof-wording.js';
import type { Claim, EvidenceStatus, PullRequestResult, RequirementResult } from '../../model/pull-request-result.js';
import { inlineCode } from '../../text/escape.js';
import { folded } from '../../text/markdown.js';
import { clip, plural } from '../../text/text.js';
import { LOOKS, marked } from './marks.js';
import { cell, limitedList, limitedTable, section } from './parts.js';
import { proofLines } from './proof-lines.js';
import { claimsWorstFirst, code } from './status-lines.js';

const OPEN: EvidenceStatus[] = ['contradicted', 'missing', 'pending', 'waived'];
const SETTLED: EvidenceStatus[] = ['verified', 'stated', 'not-applicable'];

/** A no-break space keeps the mark beside its word in a narrow column. */
const statusCell = (status: EvidenceStatus | Claim['status']): string => `${LOOKS[status].mark}\u00a0${status}`;

export function proofSection(result: PullRequestResult, bytes: number): string {
  const [outcome, ...tests] = proofLines(result).map(marked);
  return section('Proof', outcome && cell(outcome, 900), limitedList(tests, bytes));
}

export function claimsSection(result: PullRequestResult, bytes: number): string {
  const table = (claims: Claim[]): string =>
    limitedTable(
      ['The description says', 'Status', 'What was seen'],
      claims.map(({ text, status, evidence }) => [
        cell(text, 200),
        statusCell(status),
        cell(evidence ?? 'Nothing that bears on it.', 400),
      ]),
      bytes / 2,
    );
  const claims = claimsWorstFirst(result);
  const verified = claims.filter(({ status }) => status === 'verified');
  return section(
    'Claims',
    table(claims.filter(({ status }) => status !== 'verified')),
    verified.length > 0 &&
      folded(marked({ status: 'verified', text: plural(verified.length, 'verified claim') }), table(verified)),
  );
}

/** Its evidence is left out where a finding above gives it. */
function openLine({ id, status, evidence = '', sources }: RequirementResult, raised: Set<string>): string {
  const seen = raised.has(id) && status !== 'waived' ? '' : clip(evidence, 400);
  const askedBy = sources.length > 0 ? ` (asked by ${clip(sources.join(', '), 200)})` : '';
  return marked({ status, text: `${code(id)} is ${status}${askedBy}. ${seen}` });
}

export function requirementsSection({ requirements, findings }: PullRequestResult, bytes: number): string {
  const having = (status: EvidenceStatus): RequirementResult[] => requirements.filter((one) => one.status === status);
  const raised = new Set(findings.map(({ rule }) => rule));
  const open = OPEN.flatMap(having).map((requirement) => openLine(requirement, raised));
  const rows = SETTLED.flatMap(having).map(({ id, status, evidence, sources }) => [
    inlineCode(id),
    statusCell(status),
    // The proof has named its tests already.
    cell(evidence?.startsWith(PROVEN_BY_A_RUN) ? PROVEN_BY_A_RUN : (evidence ?? 'Not needed here.'), 400),
    cell(sources.join(', '), 200),
  ]);
  const counts = SETTLED.filter((status) => having(status).length > 0).map((status) =>
    marked({ status, text: `${having(status).length} ${status.replace('-', ' ')}` }),
  );
  return section(
    'Requirements',
    limitedList(open, bytes / 3),
    rows.length > 0 &&
      folded(
        counts.join(' · '),
        limitedTable(['Requirement', 'Status', 'Evidence', 'Asked by'], rows, (2 * bytes) / 3),
      ),
  );
}
