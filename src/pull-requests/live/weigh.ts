import type { StoredCheckRun } from '../../github/check-runs.js';
import { readFile } from '../../github/contents.js';
import type { Repository } from '../../github/repository.js';
import { InputError } from '../../model/errors.js';
import type { Limit } from '../../model/limits.js';
import type { LinkedIssue, PullRequestFacts } from '../../model/pull-request-facts.js';
import type { PullRequestResult } from '../../model/pull-request-result.js';
import { openBlockers } from '../../planning/index.js';
import { hasMarker } from '../../text/marker.js';
import { type EvidenceFiles, gatherLocalEvidence, type HeadReader } from '../local-evidence.js';
import { type History, trackFindings } from '../rules/history.js';
import { judgeWithApprovals } from './approvals.js';
import { checkConfigChange } from './config-change.js';
import { HISTORY_MARKER, loadHistory } from './history.js';
import type { LoadedPullRequest } from './load.js';
import { loadWaivers } from './waivers.js';

export interface WeighOptions {
  files: EvidenceFiles;
  checkName: string;
  configPath?: string;
  /** The Actions job that runs the gate, which is no evidence for it. */
  job?: { name: string; runId: string };
  /** Look through earlier commits for the last run, where the event does not name one. */
  searchHistory: boolean;
}

export interface Weighed {
  result: PullRequestResult;
  history: History;
}

const SCRIPT_LIMIT: Limit = { bytes: 1024 * 1024, label: '1 MB' };

function otherChecks(runs: StoredCheckRun[], { checkName, job }: WeighOptions): StoredCheckRun[] {
  const runningHere = runs.filter(
    ({ outcome, detailsUrl }) => outcome === 'running' && detailsUrl?.includes(`/runs/${job?.runId}/`),
  );
  // A job with a `name:` is known only by being the one of this run that is still going.
  const isOwnJob = (run: StoredCheckRun): boolean =>
    run.name.split(' (')[0] === job?.name ||
    (runningHere.length === 1 && runningHere[0] === run && !runs.some(({ name }) => name === job?.name));
  return runs.filter(
    (run) =>
      run.name !== checkName && !/proofgate/i.test(run.name) && !hasMarker(run.text, HISTORY_MARKER) && !isOwnJob(run),
  );
}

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
  const closing = new Set(linkedIssues.map(({ number }) => number));
  return Promise.all(
    linkedIssues.map(async (issue) => ({
      ...issue,
      openBlockers: (await openBlockers(repo, issue)).filter((number) => !closing.has(number)),
    })),
  );
}

/** Judges a pull request on GitHub with every fact that can be had, and sets its findings against the last push's. */
export async function weighPullRequest(
  repo: Repository,
  loaded: LoadedPullRequest,
  options: WeighOptions,
): Promise<Weighed> {
  const { pullRequest, settings, checkRuns } = loaded;
  const { headSha } = pullRequest;
  const earlier = loadHistory(repo, loaded, options.checkName, options.searchHistory);
  const [before, waivers, configFindings, local, linkedIssues] = await Promise.all([
    earlier,
    earlier.then((history) => loadWaivers(repo, loaded, history)),
    checkConfigChange(repo, pullRequest, settings, options.configPath),
    gatherLocalEvidence(pullRequest, options.files, headReader(repo, headSha), settings.config),
    withBlockers(repo, loaded),
  ]);
  const facts: PullRequestFacts = {
    ...local,
    findings: [...configFindings, ...(local.findings ?? [])],
    checks: otherChecks(checkRuns ?? [], options),
    waivers,
    linkedIssues,
  };
  const judged = await judgeWithApprovals(repo, loaded, facts);
  const { findings, resolved, history } = trackFindings(judged.findings, headSha, before);
  const firstSeen = waivers
    .filter(({ permission }) => permission !== 'read')
    .map(({ commentId }) => [commentId, history.waivers[commentId] ?? headSha]);
  const notes = checkRuns
    ? judged.notes
    : [...judged.notes, 'Other checks were not read: the token lacks `checks: read`.'];
  return {
    result: { ...judged, findings, notes, resolved },
    history: { ...history, waivers: Object.fromEntries(firstSeen) },
  };
}
