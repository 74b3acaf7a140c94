import type { Levels } from '../../config/sections/severity.js';
import type { Finding, Severity } from '../../model/finding.js';
import type { Rigor } from '../../model/profile.js';
import { phrases } from '../../text/wordings.js';
import type { Case, WeighedRequirement } from './case.js';
import { FEW_LINES, SIZEABLE_LINES } from './diff/logic.js';
import { houseRuleFixes } from './house/means.js';
import { type Requirement, titleOf } from './requirements/definition.js';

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

/** Being core, being declared and a rigor above fast each raise a missing requirement by one step. */
const STEPS = [undefined, 'INFO', 'WARNING', 'CRITICAL'] as const;

/** Many features are internal. One whose title names something that users type needs docs. */
const FOR_USERS = phrases(
  {
    pattern: /\b(?:options?|flags?|(?:sub)?commands?|settings?|endpoints?|env(?:ironment)? var\w*)\b/,
    example: 'feat: add a retry option',
  },
  { pattern: /\W--\w/, example: 'feat: add --json' },
);

/** The highest severity that the defaults give a missing requirement. It does not limit what a maintainer asked for. */
function ceilingOf(requirement: Requirement, { title, logicLines, isBrief }: Case): Severity {
  const { firm, advisory, declared, core, changes, shows } = requirement;
  if (firm) return 'CRITICAL';
  if (advisory || requirement['max-lines']) return 'INFO';
  if (changes?.includes('docs') && !FOR_USERS.test(title)) return 'INFO';
  const isSizeable = logicLines >= SIZEABLE_LINES;
  // A full description often gives what is asked for in words that no pattern knows.
  if (!core || !declared) return isSizeable && isBrief ? 'WARNING' : 'INFO';
  if (isSizeable) return 'CRITICAL';
  if (changes?.includes('tests')) return logicLines > FEW_LINES ? 'WARNING' : 'INFO';
  return shows === 'text' ? 'WARNING' : 'CRITICAL';
}

function milder(a: Severity, b: Severity): Severity {
  return STEPS.indexOf(a) < STEPS.indexOf(b) ? a : b;
}

function severityOf({ requirement, evidence }: WeighedRequirement, rigor: Rigor, subject: Case): Severity | undefined {
  const { core = false, declared } = requirement;
  if (evidence.status === 'contradicted') return 'CRITICAL';
  if (evidence.status !== 'missing' && !(evidence.status === 'pending' && core)) return undefined;
  const usual = evidence.severity ?? STEPS[Number(core) + Number(declared) + Number(rigor !== 'fast')];
  if (!usual) return undefined;
  const isFact = evidence.severity !== undefined || evidence.location === 'checks';
  const severity = isFact ? usual : milder(usual, ceilingOf(requirement, subject));
  return evidence.doubtful ? milder(severity, 'WARNING') : severity;
}

/** The level that the config sets, but at most WARNING for a requirement that was only guessed or for doubtful evidence. */
function cappedLevel(level: Severity, { requirement, evidence }: WeighedRequirement): Severity {
  const isAskedFor = requirement.declared || requirement.sources.includes('thorough rigor');
  const isFact = evidence.status === 'contradicted' || evidence.findings !== undefined;
  return isFact || (isAskedFor && !evidence.doubtful) ? level : milder(level, 'WARNING');
}

function defaultFix(requirement: Requirement): string {
  const { sections, files, checks, approvals } = requirement;
  const ways = [
    ...houseRuleFixes(requirement),
    sections && `add a "${titleOf({ id: sections[0] ?? requirement.id })}" section to the description`,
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

export function findingsFor(weighed: WeighedRequirement, rigor: Rigor, subject: Case, levels: Levels): Finding[] {
  const { requirement, evidence } = weighed;
  const { id, category = 'quality', sections, shows } = requirement;
  const set = levelOf(id, levels);
  if (set === 'off') return [];
  const level = set && cappedLevel(set, weighed);
  const usual = severityOf(weighed, rigor, subject);
  const isUnmet =
    usual !== undefined || evidence.status === 'missing' || (evidence.status === 'pending' && level === 'CRITICAL');
  const severity = isUnmet ? (level ?? usual) : undefined;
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
  const fromReport = (finding: Finding): Finding => ({
    ...finding,
    rule: id,
    // An INFO on a requirement that is met stays an INFO.
    severity: level && (isUnmet || finding.severity !== 'INFO') ? level : finding.severity,
  });
  return [...(evidence.findings?.map(fromReport) ?? own), ...(evidence.extra ?? []).map(fromReport)];
}
