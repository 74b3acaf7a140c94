import { anyWording, wording } from '../../text/wordings.js';
import type { BuiltInRequirement } from './definition.js';

const SCANNERS = anyWording(
  { pattern: /(?:codeql|semgrep|snyk|sonar|trivy|grype|osv-scanner)/, example: 'Semgrep reports 0 findings.' },
  { pattern: /(?:bandit|gosec|govulncheck|brakeman|gitleaks|zizmor)/, example: 'gosec is clean on this branch.' },
  { pattern: /\bsast\b/, example: 'The SAST job reports no issues.' },
  { pattern: /(?:security|vulnerability).(?:scan(?:s|ning)?|audit)\b/, example: 'The security scan is clean.' },
  { pattern: /(?:npm|cargo|pip).audit/, example: '`npm audit` finds nothing.' },
  { pattern: /dependency.review/, example: 'The dependency review passed.' },
);
const CODEQL_JOBS = wording(
  /^analy[sz]e \((?:actions|c-cpp|cpp|csharp|go|java|python|ruby|rust|swift|typescript)/i,
  'Analyze (python)',
);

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
      wording(/\bthreat model\b/i, 'Our threat model includes a stolen session.'),
      wording(/\b(?:attack(?:ers?| vector| surface)\b|adversar)/i, 'An attacker could read files outside the folder.'),
      wording(/\b(?:malicious|untrusted|crafted) \w/i, 'A crafted archive can overwrite the config.'),
      wording(
        /\b(?:anyone|(?:a|any) (?:\w+ )?(?:user|client|visitor))\b.{0,60}\bcould\b/i,
        'Any user could read the invoices of others.',
      ),

      // A heading of this one word.
      wording(/^security$/i, 'Security'),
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
