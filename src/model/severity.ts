import { type Finding, SEVERITIES, type Severity } from './finding.js';

export function severityRank(severity: Severity): number {
  return SEVERITIES.indexOf(severity);
}

export function worstFirst<T extends Finding>(findings: readonly T[]): T[] {
  return findings.toSorted((a, b) => severityRank(a.severity) - severityRank(b.severity));
}

export function countSeverity(findings: readonly Finding[], severity: Severity): number {
  return findings.filter((finding) => finding.severity === severity).length;
}
