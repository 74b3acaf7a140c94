import { anyOf } from '../../text/patterns.js';
import type { BuiltInRequirement } from './definition.js';

const SCANNERS = anyOf(
  /codeql|semgrep|snyk|trivy|grype|bandit|gosec|govulncheck|brakeman|gitleaks|osv-scanner|zizmor|sonar/,
  /\bsast\b|(?:security|vulnerability).(?:scan(?:s|ning)?|audit)\b/, // security scan
  /(?:npm|cargo|pip).audit|dependency.review/, // npm audit
);
/** CodeQL's jobs are called "Analyze (language)". */
const CODEQL_JOBS = /^analy[sz]e \((?:actions|c-cpp|cpp|csharp|go|java|python|ruby|rust|swift|typescript)/i;

export const SECURITY: BuiltInRequirement[] = [
  {
    id: 'threat-model',
    requiredBy: ['security-hardener', 'security lens'],
    core: true,
    category: 'security',
    when: 'code',
    sections: [
      'threat model',
      'threat',
      'attack',
      'security consideration',
      'security impact',
      'security analysis',
      'vulnerability',
    ],
    passages: [
      /\bthreat model\b/i,
      /\battack(?:ers?| vector| surface)\b/i,
      /\badversar/i,
      /\b(?:malicious|untrusted|crafted) \w/i, // a crafted archive
      /\b(?:anyone|(?:a|any) (?:\w+ )?(?:user|client|visitor))\b.{0,60}\bcould\b/i, // any user could read it
      /^security$/i,
    ],
    fix: 'Say who could attack what, and how this change stops them.',
  },
  {
    id: 'security-scan',
    requiredBy: ['security-hardener', 'security lens'],
    core: true,
    category: 'security',
    when: 'code',
    checks: [SCANNERS, CODEQL_JOBS],
    report: { kind: 'scan', 'max-errors': 0 },
    sections: ['security scan', 'scan result', 'scan', 'sast'],
    passages: [SCANNERS],
    fix: 'Run a scanner such as CodeQL or Semgrep in CI, or say which you ran and what it found.',
  },
];
