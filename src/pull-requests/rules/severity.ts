import type { Finding, Severity } from '../../model/finding.js';
import type { Rigor } from '../../model/profile.js';
import type { Evidence } from './case.js';
import { type Requirement, titleOf } from './requirements/definition.js';

/** Being core, being declared and a rigor above fast each raise a missing requirement by one step. */
const STEPS = [undefined, 'INFO', 'WARNING', 'CRITICAL'] as const;

function severityOf({ core = false, declared }: Requirement, evidence: Evidence, rigor: Rigor): Severity | undefined {
  if (evidence.status === 'contradicted') return 'CRITICAL';
  if (evidence.status !== 'missing' && !(evidence.status === 'pending' && core)) return undefined;
  const severity = evidence.severity ?? STEPS[Number(core) + Number(declared) + Number(rigor !== 'fast')];
  return severity === 'CRITICAL' && evidence.doubtful ? 'WARNING' : severity;
}

function defaultFix(requirement: Requirement): string {
  const { sections, files, checks, approvals } = requirement;
  const ways = [
    sections && `add a "${titleOf(requirement)}" section to the description`,
    files && `change ${files.map((glob) => `\`${glob}\``).join(' or ')}`,
    checks && `get a check that matches \`${checks.join('|')}\` to pass`,
    approvals && 'ask for a review',
  ].filter(Boolean);
  const sentence = ways.join(', or ') || `see \`${requirement.id}\` in the repository's Proofgate config`;
  return `${sentence.charAt(0).toUpperCase()}${sentence.slice(1)}.`;
}

function placesSearched(requirement: Requirement): string {
  const { changes, files, sections, passages, shows, checks, report } = requirement;
  const places = [
    (changes || files || requirement['added-lines']) && 'the diff',
    (checks || report) && 'CI',
    (sections || passages || shows) && 'the description',
  ].filter((place) => typeof place === 'string');
  return places.join(', ').replace(/, (?=[^,]*$)/, ' or ');
}

export function fixFor(requirement: Requirement): string {
  return requirement.fix ?? defaultFix(requirement);
}

export function findingsFor(requirement: Requirement, evidence: Evidence, rigor: Rigor): Finding[] {
  const { id, category = 'quality', sections, shows } = requirement;
  const severity = severityOf(requirement, evidence, rigor);
  const title = titleOf(requirement);
  const seen = evidence.evidence ?? `Not found in ${placesSearched(requirement)}.`;
  const own: Finding[] = severity
    ? [
        {
          rule: id,
          location: evidence.location ?? (sections || shows ? 'description' : 'diff'),
          severity,
          category,
          description: `${title}${evidence.status === 'contradicted' ? ' (contradicted)' : ''}: ${seen}`,
          fix: evidence.fix ?? fixFor(requirement),
          source: 'requirements',
        },
      ]
    : [];
  // A report's findings take the id of the requirement that they count against, so that one waiver covers them.
  return [...(evidence.findings ?? own), ...(evidence.extra ?? [])].map((finding) => ({ ...finding, rule: id }));
}
