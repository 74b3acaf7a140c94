import { listNames, plural } from '../../text/text.js';
import type { Case, Evidence } from './case.js';
import { weighChecks } from './ci/checks.js';
import { weighReports } from './ci/reports.js';
import { weighDescription } from './description/description-evidence.js';
import { touches, weighDiff } from './diff/diff-evidence.js';
import { audienceOf, forAudience } from './house/audience.js';
import { weighHouseRules } from './house/means.js';
import type { Requirement } from './requirements/definition.js';
import { weighCommand } from './runs/commands.js';
import { weighProof } from './runs/proof.js';

function weighApprovals({ approvals }: Requirement, { facts: { approvers = [] } }: Case): Evidence | undefined {
  if (!approvals) return undefined;
  if (approvers.length >= approvals) return { status: 'verified', evidence: `Approved by ${listNames(approvers)}.` };
  return {
    status: 'missing',
    evidence: `It has ${approvers.length} of ${plural(approvals, 'approving review')}.`,
    location: 'reviews',
  };
}

export function whyNotApplicable(requirement: Requirement, subject: Case): string | undefined {
  const audience = audienceOf(requirement, subject);
  if (audience?.includes === false) return audience.reason;
  const { paths, when } = requirement;
  const { diff } = subject;
  if (diff.partial && diff.files.length > 0) return undefined;
  if (paths && !diff.files.some((file) => touches(file, paths))) return `Nothing in ${listNames(paths)} changed.`;
  return when === 'code' && diff.code.length === 0 ? 'No source code changed.' : undefined;
}

/** Facts outrank what the description says. */
function strongestEvidence(requirement: Requirement, subject: Case): Evidence {
  const exemption = whyNotApplicable(requirement, subject);
  if (exemption) return { status: 'not-applicable', evidence: exemption };
  const report = weighReports(requirement, subject);
  if (report?.status === 'contradicted') return report;
  const house = weighHouseRules(requirement, subject);
  if (house && house.status !== 'missing') return house;
  const ran = weighCommand(requirement, subject.facts.commands) ?? weighProof(requirement, subject);
  if (ran && !(house && ran.status === 'not-applicable')) return ran;

  const check = weighChecks(requirement, subject);
  const findings = report?.findings;
  const withFindings = (evidence: Evidence): Evidence =>
    findings?.length ? { ...evidence, extra: findings } : evidence;
  // A failed check, or a report that shows nothing, is not outweighed by a report that passed or by the author's word.
  const against = [check, report].find((evidence) => evidence?.status === 'missing');
  if (against) return withFindings(against);

  const inDiff = weighDiff(requirement, subject);
  const facts = [report && { ...report, findings: undefined }, inDiff, check, weighApprovals(requirement, subject)];
  const said = weighDescription(requirement, subject);
  const isWordEnough = requirement.proof !== 'verified' || said?.status !== 'stated';
  const offered = [...facts, isWordEnough ? said : undefined].filter((evidence) => evidence !== undefined);
  for (const status of ['verified', 'stated', 'pending'] as const) {
    const best = offered.find((evidence) => evidence.status === status);
    if (best) return withFindings(best);
  }
  if (house) return withFindings(house);
  const excused = [inDiff, said].find((evidence) => evidence?.status === 'not-applicable');
  if (excused) return excused;
  if (requirement.when === 'evidence')
    return { status: 'not-applicable', evidence: 'No check or CI report for it was found.' };
  if (!isWordEnough) {
    const evidence = `The description says ${said?.evidence}, but the config asks for a fact.`;
    return withFindings({
      status: 'missing',
      evidence,
      fix: 'Show it in the diff, a check, a CI report or an approval.',
    });
  }
  return withFindings(offered.find(({ status }) => status === 'missing') ?? { status: 'missing' });
}

/** Whether something that git does not keep could have met the requirement. */
function mayBeLostInHistory(requirement: Requirement, { facts: { fromHistory } }: Case): boolean {
  if (!fromHistory) return false;
  const { checks, report, approvals, command, sections, passages, shows, template } = requirement;
  if (requirement.issue ?? requirement.commits ?? requirement.labelled) return true;
  const isMetInWords = (sections ?? passages ?? shows ?? template ?? requirement['description-matches']) !== undefined;
  if (isMetInWords && requirement.proof !== 'verified' && !fromHistory.hasDescription) return true;
  // If the description could have met it too, and did not, it counts as missing.
  return (
    (checks ?? report ?? approvals ?? command) !== undefined && (!isMetInWords || requirement.proof === 'verified')
  );
}

/** The strongest thing known about one requirement. */
export function weighRequirement(requirement: Requirement, subject: Case): Evidence {
  const evidence = strongestEvidence(requirement, subject);
  if (evidence.status !== 'missing') return evidence;
  if (subject.facts.withoutCi && (requirement.checks ?? requirement.report ?? requirement.approvals))
    return { ...evidence, evidence: 'Unchecked: its checks and reviews were not read.', doubtful: true };
  if (!mayBeLostInHistory(requirement, subject)) return forAudience(evidence, requirement, subject);
  return { status: 'not-applicable', evidence: 'Unchecked: git does not keep what could have met this.' };
}
