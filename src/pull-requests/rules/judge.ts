import { classifyPullRequest } from '../../classify/profile.js';
import { parseConventionalTitle } from '../../classify/title.js';
import type { Config, LoadedConfig } from '../../config/schema.js';
import { acceptanceCriteria } from '../../markdown/acceptance-criteria.js';
import { parseDocument } from '../../markdown/document.js';
import { assertBodyWithinLimit } from '../../model/limits.js';
import type { PullRequest } from '../../model/pull-request.js';
import type { PullRequestFacts } from '../../model/pull-request-facts.js';
import type { PullRequestResult } from '../../model/pull-request-result.js';
import { worstFirst } from '../../model/severity.js';
import { closesBlockedFinding, releaseText } from '../../planning/index.js';
import { assess } from './assess.js';
import type { Case } from './case.js';
import { runningChecks, unmentionedFailures } from './ci/checks.js';
import { unreadableReports } from './ci/reports.js';
import { choreWithCode, undeclaredArchetype } from './declaration.js';
import { statementsOf, withoutTodos } from './description/statements.js';
import { readDiff } from './diff/diff.js';
import { findTestChanges, weakenedTests } from './diff/test-changes.js';
import { exemptionFor, partialDiff } from './exemption.js';
import { mergeRequirements } from './requirements/merge.js';
import { sourcesFor } from './requirements/sources.js';
import { applyWaivers } from './waivers.js';

const BREAKING_FOOTER = /^BREAKING[ -]CHANGES?:[ \t]*(?!\s*(?:[Nn]one|[Nn]o\b|N\/A|n\/a))\S/m;

function buildCase(pullRequest: PullRequest, config: Config, facts: PullRequestFacts): Case {
  const document = withoutTodos(parseDocument(pullRequest.body));
  const diff = readDiff(pullRequest, config);
  const criteria = (facts.linkedIssues ?? []).flatMap(({ number, body }) =>
    acceptanceCriteria(parseDocument(body), config)
      .filter(({ priority, checked }) => priority !== 'nice' && !checked)
      .map(({ text }) => ({ issue: number, text })),
  );
  const statements = statementsOf(document);
  return { title: pullRequest.title, document, statements, diff, tests: findTestChanges(diff), facts, criteria };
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
  assertBodyWithinLimit(pullRequest.body);
  const { config } = settings;
  const subject = buildCase(pullRequest, config, facts);
  const { diff, document } = subject;
  const profile = classifyPullRequest(pullRequest, document, config);
  const { archetype, risk } = profile;
  const title = parseConventionalTitle(pullRequest.title);
  const breaking =
    title?.breaking === true ||
    BREAKING_FOOTER.test(pullRequest.body.replace(/<!--[\s\S]*?(?:-->|$)|```[\s\S]*?(?:```|$)/g, ''));
  const { requirements, conflicts } = mergeRequirements(
    sourcesFor(profile, config, { breaking, changesCode: diff.code.length > 0 }),
    config,
  );
  const common = { number: pullRequest.number, ...profile, running: runningChecks(facts), reviewers: facts.reviewers };

  const exemption = exemptionFor(pullRequest, diff, config);
  if (exemption) {
    const exempted = requirements.map(({ id, sources }) => ({ id, sources, status: 'not-applicable' as const }));
    return {
      ...common,
      verdict: 'APPROVED',
      findings: [],
      requirements: exempted,
      claims: [],
      conflicts,
      notes: [exemption],
      config: settings.source,
    };
  }

  const assessment = assess(requirements, subject, risk.rigor, config);
  const blocked = (facts.linkedIssues ?? []).flatMap(({ number, openBlockers = [] }) =>
    openBlockers.length > 0 ? closesBlockedFinding(number, openBlockers) : [],
  );
  const all = [
    ...undeclaredArchetype(archetype, config),
    ...unreadableReports(subject),
    ...assessment.findings,
    ...choreWithCode(archetype, title?.type, diff),
    ...weakenedTests(diff),
    ...partialDiff(pullRequest),
    ...blocked,
    ...(facts.findings ?? []),
  ];
  const weighed = applyWaivers(
    { ...assessment, findings: worstFirst([...all, ...unmentionedFailures(facts, all)]) },
    facts.waivers ?? [],
    pullRequest.author?.login,
  );
  const isApproved = !weighed.findings.some(({ severity }) => severity === 'CRITICAL');
  return {
    ...common,
    verdict: isApproved ? 'APPROVED' : 'REJECTED',
    findings: worstFirst(weighed.findings),
    requirements: weighed.requirements,
    claims: [],
    conflicts,
    notes: weighed.notes,
    release:
      isApproved && config.planning.changelog
        ? releaseText(pullRequest.title, pullRequest.number, archetype.name, breaking)
        : undefined,
    config: settings.source,
  };
}
