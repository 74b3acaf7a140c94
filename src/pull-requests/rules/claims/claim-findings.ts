import type { Finding } from '../../../model/finding.js';
import type { Evidence, WeighedRequirement } from '../case.js';
import type { Requirement } from '../requirements/definition.js';
import { claimFinding, describeDispute, disputed, type LedgerEntry } from './ledger.js';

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
