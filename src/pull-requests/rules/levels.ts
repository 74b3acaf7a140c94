import type { Levels } from '../../config/sections/severity.js';
import type { Finding, Severity } from '../../model/finding.js';

const SEVERITY_OF = { critical: 'CRITICAL', warning: 'WARNING', info: 'INFO', off: 'off' } as const;

/** What `severity` in the config sets for a rule or a requirement. `pipefail` is as good as `shell/pipefail`. */
export function levelOf(rule: string, levels: Levels): Severity | 'off' | undefined {
  const id = rule.toLowerCase();
  const key = [id, id.slice(id.indexOf('/') + 1)].find((name) => Object.hasOwn(levels, name));
  const level = key && levels[key];
  return level ? SEVERITY_OF[level] : undefined;
}

export function atSetLevels(findings: Finding[], levels: Levels): Finding[] {
  return findings.flatMap((finding) => {
    const severity = levelOf(finding.rule, levels) ?? finding.severity;
    return severity === 'off' ? [] : { ...finding, severity };
  });
}
