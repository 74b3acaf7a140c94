import { classifyPullRequest } from '../../classify/profile.js';
import { parsePullRequestTitle } from '../../classify/title.js';
import type { LoadedConfig } from '../../config/schema.js';
import type { Finding } from '../../model/finding.js';
import { worstFirst } from '../../model/finding.js';
import { assertBodyWithinLimit } from '../../model/limits.js';
import type { CheckRun, PullRequest } from '../../model/pull-request.js';
import type { PullRequestFacts } from '../../model/pull-request-facts.js';
import type { PullRequestResult } from '../../model/pull-request-result.js';
import { closesBlockedFinding, releaseText } from '../../planning/index.js';
import { choreWithCode, undeclaredArchetype } from './archetype-findings.js';
import { assess } from './assess.js';
import { buildCase } from './case.js';
import { runningChecks, unmentionedFailures } from './ci/checks.js';
import { unreadableReports } from './ci/reports.js';
import { circumstancesOf } from './circumstances.js';
import { readLedger, toClaim } from './claims/ledger.js';
import { unrelatedDescription } from './claims/unrelated-description.js';
import { switchedOffTests } from './diff/switched-off-tests.js';
import { weakenedChecks } from './diff/weakened-checks.js';
import { exemptionFor, partialDiff } from './exemption.js';
import { mergeRequirements } from './requirements/merge.js';
import { sourcesFor } from './requirements/sources.js';
import { rivalFindings, shownRivals } from './rival-findings.js';
import { atSetLevels } from './severity.js';
import { applyWaivers } from './waivers.js';

function blockedIssues({ linkedIssues = [] }: PullRequestFacts): Finding[] {
  return linkedIssues.flatMap(({ number, openBlockers = [] }) =>
    openBlockers.length > 0 ? closesBlockedFinding(number, openBlockers) : [],
  );
}

/** Reads the description and the diff once, and gives the verdict for any state of the checks. */
export function verdictByChecks(
  pullRequest: PullRequest,
  settings: LoadedConfig,
  given: PullRequestFacts,
): (checks: CheckRun[] | undefined) => PullRequestResult {
  assertBodyWithinLimit(pullRequest.body);
  const { config } = settings;
  const subject = buildCase(pullRequest, config, given);
  const profile = classifyPullRequest(pullRequest, subject.document, config);
  const { archetype, risk } = profile;
  const circumstances = circumstancesOf(subject, pullRequest.body);
  const { requirements, conflicts } = mergeRequirements(sourcesFor(profile, config, circumstances), config);

  const exemption = exemptionFor(pullRequest, subject.diff, config);
  // Requirements that come from CI results are facts, so no exemption lifts them.
  const inForce = requirements.filter(({ when }) => !exemption || (exemption.keepsFacts && when === 'evidence'));
  const lifted = requirements
    .filter((requirement) => !inForce.includes(requirement))
    .map(({ id, sources }) => ({ id, sources, status: 'not-applicable' as const }));
  const ofTheChange: Finding[] = exemption
    ? []
    : [
        ...undeclaredArchetype(archetype, config),
        ...unrelatedDescription(subject),
        ...choreWithCode(archetype, parsePullRequestTitle(pullRequest.title)?.type, subject.logicLines),
        ...switchedOffTests(subject.diff),
        ...weakenedChecks(subject, archetype, given.proof),
        ...partialDiff(pullRequest),
        ...blockedIssues(given),
        ...rivalFindings(given.rivals),
      ];
  const leveled = (findings: Finding[]): Finding[] => atSetLevels(findings, config.severity);

  return (checks) => {
    const facts = { ...given, checks };
    const counted: PullRequestFacts = exemption?.keepsFacts === false ? {} : facts;
    const ledger = exemption ? [] : readLedger({ ...subject, facts });
    const assessment = assess(inForce, { ...subject, facts: counted }, ledger, risk.rigor, config);
    const found = [
      ...leveled(unreadableReports({ ...subject, facts: counted })),
      ...assessment.findings,
      ...leveled([...ofTheChange, ...(counted.findings ?? [])]),
    ];
    const weighed = applyWaivers(
      { ...assessment, findings: worstFirst([...found, ...leveled(unmentionedFailures(counted, found))]) },
      counted.waivers ?? [],
      pullRequest.author?.login,
    );
    const isApproved = !weighed.findings.some(({ severity }) => severity === 'CRITICAL');
    return {
      number: pullRequest.number,
      ...profile,
      running: runningChecks(facts),
      reviewers: facts.reviewers,
      verdict: isApproved ? 'APPROVED' : 'REJECTED',
      findings: worstFirst(weighed.findings),
      requirements: [...weighed.requirements, ...lifted],
      claims: ledger.map(toClaim),
      proof: facts.proof,
      rivals: shownRivals(facts.rivals, weighed.findings),
      conflicts,
      notes: [...(exemption ? [exemption.note] : []), ...weighed.notes],
      release:
        isApproved && !exemption && config.planning.changelog
          ? releaseText(pullRequest.title, pullRequest.number, archetype.name, circumstances.breaking)
          : undefined,
      config: settings.source,
    };
  };
}

/**
 * The verdict on one pull request. It reads nothing and writes nothing.
 *
 * @example
 * judgePullRequest(toPullRequest(json), DEFAULTS).verdict // 'APPROVED' or 'REJECTED'
 */
export function judgePullRequest(
  pullRequest: PullRequest,
  settings: LoadedConfig,
  facts: PullRequestFacts = {},
): PullRequestResult {
  return verdictByChecks(pullRequest, settings, facts)(facts.checks);
}
