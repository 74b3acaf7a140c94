import type { Config } from '../../config/schema.js';
import type { Finding } from '../../model/finding.js';
import type { Rigor } from '../../model/profile.js';
import type { RequirementResult } from '../../model/pull-request-result.js';
import type { Case, WeighedRequirement } from './case.js';
import { weighReports } from './ci/reports.js';
import type { LedgerEntry } from './claims/ledger.js';
import { weighClaims } from './claims/ledger.js';
import { weighRequirement, whyNotApplicable } from './requirement-evidence.js';
import { type Requirement, titleOf } from './requirements/definition.js';
import { mergeRequirements } from './requirements/merge.js';
import { uncheckedCommands } from './runs/commands.js';
import { otherProofFindings } from './runs/proof.js';
import { atSetLevels, findingsFor, fixFor, levelOf } from './severity.js';

export interface Assessment {
  requirements: RequirementResult[];
  findings: Finding[];
  notes: string[];
}

/** The requirement that each kind of CI report counts against, if no active requirement asks for that kind. */
const READS_REPORT = { scan: 'security-scan', coverage: 'coverage', benchmarks: 'benchmarks' } as const;

function unrequired(id: string, name: string, config: Config): Requirement | undefined {
  const source = { name, priority: 0, declared: false, entries: [{ id }] };
  const overrides = { name: 'override', priority: 3, declared: true, entries: config.overrides, overridesOnly: true };
  return mergeRequirements([source, overrides], config).requirements[0];
}

/** A CI report that no requirement asked for is still read: its failures count, and the rest becomes a note. */
function unrequiredReports(weighed: WeighedRequirement[], subject: Case, config: Config): WeighedRequirement[] {
  return Object.entries(READS_REPORT).flatMap(([kind, id]) => {
    const isRead = weighed.some(
      ({ requirement, evidence }) => requirement.report?.kind === kind && evidence.status !== 'not-applicable',
    );
    const requirement = isRead || !subject.facts.reports?.length ? undefined : unrequired(id, 'CI report', config);
    const evidence = requirement && weighReports(requirement, subject);
    if (!requirement || !evidence) return [];
    const isLint = kind === 'scan' && evidence.findings?.every(({ category }) => category !== 'security');
    return [{ requirement: isLint ? { ...requirement, id: 'lint' } : requirement, evidence }];
  });
}

function toResult(
  { requirement, evidence: { status, evidence } }: WeighedRequirement,
  subject: Case,
  config: Config,
): RequirementResult {
  const { id, sources, sections, shows, proof, command } = requirement;
  const result: RequirementResult = { id, sources, status, evidence };
  if (command && !whyNotApplicable(requirement, subject)) result.command = command;
  if (levelOf(id, config.severity) === 'off') return result;
  if (status !== 'missing' || proof === 'verified' || !(sections || shows === 'text' || shows === 'measurements'))
    return result;
  return { ...result, section: { heading: titleOf({ id: sections?.[0] ?? id }), prompt: fixFor(requirement) } };
}

/** Two requirements may read the same report; what it found is listed once. */
function distinct(perRequirement: Finding[][]): Finding[] {
  const seen = new Set<string>();
  const keyOf = ({ location, description }: Finding): string => `${location}\n${description}`;
  return perRequirement.flatMap((findings) => {
    const fresh = findings.filter((finding) => !seen.has(keyOf(finding)));
    for (const finding of fresh) seen.add(keyOf(finding));
    return fresh;
  });
}

export function assess(
  requirements: Requirement[],
  subject: Case,
  ledger: LedgerEntry[],
  rigor: Rigor,
  config: Config,
): Assessment {
  const { weighed, findings: disputes } = weighClaims(
    ledger,
    requirements.map((requirement) => ({ requirement, evidence: weighRequirement(requirement, subject) })),
    (id) => unrequired(id, 'description', config),
  );
  const extra = unrequiredReports(weighed, subject, config);
  const refuted = extra.filter(({ evidence }) => evidence.status === 'contradicted');
  const results = [...weighed, ...refuted].map((entry) => toResult(entry, subject, config));
  return {
    requirements: results,
    findings: distinct([
      ...[...weighed, ...extra].map((entry) => findingsFor(entry, rigor, subject, config.severity)),
      atSetLevels(disputes, config.severity),
      atSetLevels(otherProofFindings(weighed, subject), config.severity),
    ]),
    notes: [
      ...extra.flatMap((entry) => (refuted.includes(entry) ? [] : (entry.evidence.evidence ?? []))),
      ...uncheckedCommands(results),
    ],
  };
}
