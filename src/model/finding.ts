export const SEVERITIES = ['CRITICAL', 'WARNING', 'INFO'] as const;
export type Severity = (typeof SEVERITIES)[number];

/** `description`, `fix` and `evidence` are plain text, in which backticks mark code. Renderers do the escaping. */
export interface Finding {
  rule: string;
  /** `path:line` where there is one; else a path, or a part such as `description`. */
  location: string;
  severity: Severity;
  category: string;
  description: string;
  fix: string;
  source: string;
  evidence?: string;
  /** On another reviewer's finding: the kind of change that it calls for. */
  route?: 'design' | 'implementation';
}

export const CATEGORIES = [
  'security',
  'reliability',
  'design',
  'breaking-change',
  'dependency',
  'quality',
  'testing',
  'consistency',
] as const;
export type Category = (typeof CATEGORIES)[number];

export function severityRank(severity: Severity): number {
  return SEVERITIES.indexOf(severity);
}

export function worstFirst<T extends Finding>(findings: readonly T[]): T[] {
  return findings.toSorted((a, b) => severityRank(a.severity) - severityRank(b.severity));
}

export function countSeverity(findings: readonly Finding[], severity: Severity): number {
  return findings.filter((finding) => finding.severity === severity).length;
}

export function locate(path: string, line?: number): string {
  return line ? `${path}:${line}` : path;
}

export function splitLocation(location: string): { path: string; line?: number } {
  const match = /:(\d{1,9})$/.exec(location);
  return match ? { path: location.slice(0, match.index), line: Number(match[1]) } : { path: location };
}
