import type { Check } from '../../github/checks.js';
import type { Repository } from '../../github/repository.js';
import type { CheckRun } from '../../model/pull-request.js';
import type { LinkedIssue } from '../../model/pull-request-facts.js';
import type { PullRequestResult } from '../../model/pull-request-result.js';
import { type Received, receiveEvidence } from '../handover/receive.js';
import { type FindingHistory, trackFindings } from '../rules/history.js';
import { verdictByChecks } from '../rules/judge.js';
import { type FactOptions, type Gathered, gatherFacts } from './gather-facts.js';
import type { LoadedPullRequest } from './load.js';
import { editedReviews } from './waivers.js';

export interface Judgement extends Pick<Gathered, 'before' | 'requirements'> {
  result: PullRequestResult;
  history: FindingHistory;
  hasHandedEvidence: boolean;
  /** The checks that were weighed. */
  checks: Check[];
  linkedIssues: LinkedIssue[];
  /** What the result would be with other checks, and all else the same. */
  judgeWith(checks: CheckRun[]): PullRequestResult;
}

/** Judges a pull request on GitHub with every fact that can be had, and sets its findings against the last push's. */
export async function judgeWithFacts(
  repo: Repository,
  loaded: LoadedPullRequest,
  options: FactOptions,
): Promise<Judgement> {
  const { pullRequest, settings } = loaded;
  const { headSha } = pullRequest;
  // A job that has just run the proof needs none from its earlier runs.
  const received: Received = options.ran ? { notes: [] } : await receiveEvidence(repo, loaded, settings.config);
  const files = { ...options.files, handed: received.evidence };
  const { facts, notes, before, requirements } = await gatherFacts(repo, loaded, { ...options, files });
  const judgeWith = verdictByChecks(pullRequest, settings, facts);
  const judged = judgeWith(facts.checks);
  const { findings, resolved, history } = trackFindings(judged.findings, headSha, before);
  const firstSeen = facts.waivers
    .filter(({ permission }) => permission !== 'read')
    .map(({ commentId }) => [commentId, history.waivers[commentId] ?? headSha]);
  return {
    result: { ...judged, findings, notes: [...judged.notes, ...received.notes, ...notes], resolved },
    history: { ...history, waivers: Object.fromEntries(firstSeen), editedReviews: editedReviews(loaded, before) },
    before,
    hasHandedEvidence: received.evidence !== undefined,
    requirements,
    checks: facts.checks,
    linkedIssues: facts.linkedIssues,
    judgeWith,
  };
}
