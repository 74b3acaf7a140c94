import type { Finding } from '../../../model/finding.js';
import type { Claim } from '../../../model/pull-request-result.js';
import { clip } from '../../../text/text.js';
import type { Case, Evidence, WeighedRequirement } from '../case.js';
import { quote } from '../description/description-evidence.js';
import type { Requirement } from '../requirements/definition.js';
import { type ClaimKind, type ClaimOutcome, type ClaimSentence, doubted } from './kind.js';
import { changelog } from './kinds/changelog.js';
import { docs } from './kinds/docs.js';
import { docsOnly } from './kinds/docs-only.js';
import { failsWithoutChange } from './kinds/fails-without-change.js';
import { file } from './kinds/file.js';
import { migration } from './kinds/migration.js';
import { symbol } from './kinds/symbol.js';
import { testsAdded } from './kinds/tests-added.js';
import { testsFail } from './kinds/tests-fail.js';
import { testsPass } from './kinds/tests-pass.js';
import { claimSentencesOf } from './sentences.js';

export const CLAIM_KINDS: readonly ClaimKind[] = [
  testsAdded,
  failsWithoutChange,
  testsPass,
  testsFail,
  docsOnly,
  docs,
  changelog,
  migration,
  file,
  symbol,
];

/** Each check may search the whole diff, so this bounds the work on a huge description. */
const MAX_CLAIMS_OF_A_KIND = 40;
const MAX_CLAIM_CHARS = 200;

export interface LedgerEntry extends ClaimOutcome {
  kind: ClaimKind;
  text: string;
}

function entriesOf(kind: ClaimKind, assertions: ClaimSentence[], subject: Case): LedgerEntry[] {
  return assertions
    .map((assertion) => ({ assertion, read: kind.read(assertion, subject) }))
    .filter(({ read }) => (Array.isArray(read) ? read.length > 0 : read))
    .slice(0, MAX_CLAIMS_OF_A_KIND)
    .flatMap(({ assertion, read }) => {
      const outcome = kind.check(assertion, subject, Array.isArray(read) ? [...new Set(read)] : []);
      if (!outcome) return [];
      const isSure = !assertion.isConditional && (kind.isSure?.(assertion, subject) ?? true);
      const weighed = outcome.status === 'contradicted' && !isSure ? doubted(outcome.evidence) : outcome;
      return [{ ...weighed, kind, text: assertion.text }];
    });
}

/** Everything that the description claims, checked against the diff, CI and the proof. */
export function readLedger(subject: Case): LedgerEntry[] {
  const assertions = claimSentencesOf(subject);
  const entries = CLAIM_KINDS.flatMap((kind) => entriesOf(kind, assertions, subject));
  return [...new Map(entries.map((entry) => [`${entry.kind.name} ${entry.text}`, entry])).values()];
}

export function toClaim({ text, kind, status, evidence }: LedgerEntry): Claim {
  return { text: clip(text, MAX_CLAIM_CHARS), kind: kind.name, status, evidence };
}

/** The gravest entry of each kind that calls for a finding. One is enough to send the author back to the description. */
function disputed(ledger: LedgerEntry[]): LedgerEntry[] {
  return CLAIM_KINDS.flatMap((kind) => {
    const entries = ledger.filter((entry) => entry.kind === kind);
    return entries.find(({ status }) => status === 'contradicted') ?? entries.find((entry) => entry.doubted) ?? [];
  });
}

function describeDispute({ text, evidence }: LedgerEntry): string {
  return `The description says ${quote(text.replace(/[.:]$/, ''))}. ${evidence}`;
}

export function claimFinding(severity: Finding['severity'], description: string, fix: string): Finding {
  return {
    rule: 'claim',
    location: 'description',
    severity,
    category: 'consistency',
    description,
    fix,
    source: 'claims',
  };
}

function evidenceFrom(entry: LedgerEntry): Evidence {
  return { status: 'contradicted', evidence: describeDispute(entry), location: 'description', fix: entry.kind.fix };
}

/**
 * Counts each contradicted claim against the requirement that covers it. Any other dispute is a finding of its own.
 * `unrequired` gives a requirement that is not in force, unless the config turns it off.
 */
export function weighClaims(
  ledger: LedgerEntry[],
  requirements: WeighedRequirement[],
  unrequired: (id: string) => Requirement | undefined,
): { weighed: WeighedRequirement[]; findings: Finding[] } {
  const weighed = [...requirements];
  const findings: Finding[] = [];
  for (const entry of disputed(ledger)) {
    const { covers = [], brings, fix } = entry.kind;
    const known = weighed.find(({ requirement }) => covers.includes(requirement.id));
    if (entry.status !== 'contradicted') {
      findings.push(claimFinding('WARNING', describeDispute(entry), fix));
      if (known && entry.mayBeHidden)
        weighed[weighed.indexOf(known)] = { ...known, evidence: { ...known.evidence, doubtful: true } };
    } else if (known) {
      // If a fact already refutes the requirement, keep that evidence: the contradicted claim adds nothing.
      if (known.evidence.status !== 'contradicted')
        weighed[weighed.indexOf(known)] = { ...known, evidence: evidenceFrom(entry) };
    } else if (brings) {
      const requirement = unrequired(brings);
      if (requirement)
        weighed.push({ requirement: { category: 'consistency', ...requirement }, evidence: evidenceFrom(entry) });
    } else findings.push(claimFinding('CRITICAL', describeDispute(entry), fix));
  }
  return { weighed, findings };
}
