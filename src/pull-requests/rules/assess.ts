import type { Config } from '../../config/schema.js';
import type { Finding } from '../../model/finding.js';
import type { Rigor } from '../../model/profile.js';
import type { RequirementResult } from '../../model/pull-request-result.js';
import type { Case, Evidence } from './case.js';
import { weighReports } from './ci/reports.js';
import { refuteDocsOnlyClaim, refuteTestClaim } from './refute.js';
import { type Requirement, titleOf } from './requirements/definition.js';
import { mergeRequirements } from './requirements/merge.js';
import { findingsFor, fixFor } from './severity.js';
import { weighRequirement } from './weigh.js';

export interface Assessment {
  requirements: RequirementResult[];
  findings: Finding[];
  notes: string[];
}

interface Weighed {
  requirement: Requirement;
  evidence: Evidence;
}

/** The requirement that each kind of report speaks to when none in force asks for it. */
const READS_REPORT = { scan: 'security-scan', coverage: 'coverage', benchmarks: 'benchmarks' } as const;

function unrequired(id: string, name: string, config: Config): Requirement | undefined {
  const source = { name, priority: 0, declared: false, entries: [{ id }] };
  const overrides = { name: 'override', priority: 3, declared: true, entries: config.overrides, overridesOnly: true };
  return mergeRequirements([source, overrides], config).requirements[0];
}

function applyClaims(weighed: Weighed[], subject: Case, config: Config): Weighed[] {
  const result = [...weighed];
  const noTests = refuteTestClaim(subject);
  if (noTests) {
    const at = result.findIndex(({ requirement }) => ['regression-test', 'tests-changed'].includes(requirement.id));
    const requirement =
      result[at]?.requirement ?? (noTests.doubtful ? undefined : unrequired('tests-changed', 'description', config));
    const known = result[at]?.evidence;
    const stands = noTests.doubtful && known?.status === 'not-applicable';
    if (requirement && !stands) result.splice(at === -1 ? result.length : at, 1, { requirement, evidence: noTests });
  }
  const notDocs = refuteDocsOnlyClaim(subject);
  const docsOnly: Requirement = { id: 'docs-only', category: 'consistency', sources: ['description'], declared: true };
  return notDocs ? [...result, { requirement: docsOnly, evidence: notDocs }] : result;
}

/** A report that nothing asked for is still read: what it refutes is refuted, and the rest is noted. */
function unrequiredReports(weighed: Weighed[], subject: Case, config: Config): Weighed[] {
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

function toResult({ requirement, evidence: { status, evidence } }: Weighed): RequirementResult {
  const { id, sources, sections, shows, proof } = requirement;
  const result: RequirementResult = { id, sources, status, evidence };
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

export function assess(requirements: Requirement[], subject: Case, rigor: Rigor, config: Config): Assessment {
  const weighed = applyClaims(
    requirements.map((requirement) => ({ requirement, evidence: weighRequirement(requirement, subject) })),
    subject,
    config,
  );
  const extra = unrequiredReports(weighed, subject, config);
  const refuted = extra.filter(({ evidence }) => evidence.status === 'contradicted');
  return {
    requirements: [...weighed, ...refuted].map(toResult),
    findings: distinct(
      [...weighed, ...extra].map(({ requirement, evidence }) => findingsFor(requirement, evidence, rigor)),
    ),
    notes: extra.flatMap((entry) => (refuted.includes(entry) ? [] : (entry.evidence.evidence ?? []))),
  };
}
