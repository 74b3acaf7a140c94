import type { Finding } from '../../model/finding.js';
import type { Rival } from '../../model/pull-request-result.js';

/** A rival is only inferred, so it warns. Its number is the location, which keeps the findings of several apart. */
export function rivalFindings(rivals: Rival[] = []): Finding[] {
  return rivals.map(({ number, reason }) => ({
    rule: 'rival',
    location: `#${number}`,
    severity: 'WARNING',
    category: 'consistency',
    description: `#${number} was opened earlier and may be the same work: ${reason}.`,
    fix: `Read #${number}. If it covers this, review it and close this one. If not, say in the description how the two differ.`,
    source: 'research',
  }));
}

/** Those that a finding names. An exemption or `severity: { rival: off }` leaves none. */
export function shownRivals(rivals: Rival[] | undefined, findings: Finding[]): Rival[] | undefined {
  return findings.some(({ rule }) => rule === 'rival') ? rivals : undefined;
}
