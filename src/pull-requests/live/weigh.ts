import type { Check } from '../../github/checks.js';
import { readFile } from '../../github/contents.js';
import type { Repository } from '../../github/repository.js';
import { InputError } from '../../model/errors.js';
import type { IssueName } from '../../model/issue.js';
import type { Limit } from '../../model/limits.js';
import type { CheckRun } from '../../model/pull-request.js';
import type { LinkedIssue, PullRequestFacts } from '../../model/pull-request-facts.js';
import type { PullRequestResult } from '../../model/pull-request-result.js';
import { openBlockers } from '../../planning/index.js';
import { type EvidenceFiles, gatherLocalEvidence, type HeadReader } from '../local-evidence.js';
import { type History, trackFindings } from '../rules/history.js';
import { judgePullRequest } from '../rules/judge.js';
import { loadApprovers } from './approvals.js';
import { evidenceChecks, unreadChecksNotes } from './checks.js';
import { checkConfigChange } from './config-change.js';
import type { Gate } from './gate.js';
import { loadHistory } from './history.js';
import type { LoadedPullRequest } from './load.js';
import { editedReviews, loadWaivers } from './waivers.js';

export interface WeighOptions {
  files: EvidenceFiles;
  /** What running its code showed. The App never gives this. */
  ran?: Pick<PullRequestFacts, 'proof' | 'commands'>;
  gate: Gate;
  configPath?: string;
  /** Look through earlier commits for the last run, where the event does not name one. */
  searchHistory: boolean;
}

export interface Weighed {
  result: PullRequestResult;
  history: History;
  /** What the run before left. */
  before?: History;
  /** The checks that were weighed. */
  checks: Check[];
  /** What the result would be with other checks, and all else the same. */
  judgeWith(checks: CheckRun[]): PullRequestResult;
}

const SCRIPT_LIMIT: Limit = { bytes: 1024 * 1024, label: '1 MB' };

function headReader({ api, slug }: Repository, ref: string): HeadReader {
  return (path) =>
    readFile(api, { ...slug, path, ref }, SCRIPT_LIMIT).catch((error: unknown) => {
      if (error instanceof InputError) return undefined;
      throw error;
    });
}

function withBlockers(
  repo: Repository,
  { linkedIssues, settings }: LoadedPullRequest,
): Promise<LinkedIssue[]> | LinkedIssue[] {
  if (!settings.config.planning.dependencies) return linkedIssues;
  const closing = new Set<IssueName>(linkedIssues.map(({ number }) => number));
  return Promise.all(
    linkedIssues.map(async (issue) => ({
      ...issue,
      openBlockers: (await openBlockers(repo, issue)).filter((name) => !closing.has(name)),
    })),
  );
}

/** Judges a pull request on GitHub with every fact that can be had, and sets its findings against the last push's. */
export async function weighPullRequest(
  repo: Repository,
  loaded: LoadedPullRequest,
  options: WeighOptions,
): Promise<Weighed> {
  const { pullRequest, settings } = loaded;
  const { headSha } = pullRequest;
  const earlier = loadHistory(repo, loaded, options.gate, options.searchHistory);
  const [before, waivers, configFindings, local, linkedIssues, checks] = await Promise.all([
    earlier,
    earlier.then((history) => loadWaivers(repo, loaded, history)),
    checkConfigChange(repo, pullRequest, settings, options.configPath),
    gatherLocalEvidence(pullRequest, options.files, headReader(repo, headSha), settings.config),
    withBlockers(repo, loaded),
    evidenceChecks(repo, loaded, options.gate),
  ]);
  const facts: PullRequestFacts = {
    ...local,
    ...options.ran,
    findings: [...configFindings, ...(local.findings ?? [])],
    checks,
    waivers,
    linkedIssues,
  };
  const judge = (others: PullRequestFacts): PullRequestResult =>
    judgePullRequest(pullRequest, settings, { ...facts, ...others });
  const { approvers, notes: approvalNotes } = await loadApprovers(repo, loaded, (logins) =>
    judge({ approvers: logins }),
  );
  const judged = judge({ approvers });
  const { findings, resolved, history } = trackFindings(judged.findings, headSha, before);
  const firstSeen = waivers
    .filter(({ permission }) => permission !== 'read')
    .map(({ commentId }) => [commentId, history.waivers[commentId] ?? headSha]);
  const notes = [...judged.notes, ...approvalNotes, ...unreadChecksNotes(loaded.ci)];
  return {
    result: { ...judged, findings, notes, resolved },
    history: { ...history, waivers: Object.fromEntries(firstSeen), editedReviews: editedReviews(loaded, before) },
    before,
    checks,
    judgeWith: (others) => judge({ approvers, checks: others }),
  };
}
