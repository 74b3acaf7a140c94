import type { Config } from '../../config/schema.js';
import type { Check, StoredCheckRun } from '../../github/checks.js';
import { readFileIfSmall } from '../../github/contents.js';
import { unlessGone } from '../../github/errors.js';
import { listCommits } from '../../github/pull-requests.js';
import type { Repository } from '../../github/repository.js';
import type { IssueName } from '../../model/issue.js';
import type { Limit } from '../../model/limits.js';
import type { LinkedIssue, PullRequestFacts, WaiverRequest } from '../../model/pull-request-facts.js';
import { openBlockers } from '../../planning/index.js';
import type { RivalSource } from '../../research/index.js';
import { readMarker } from '../../text/marker.js';
import { lazy } from '../../text/memo.js';
import { loadHouseFacts } from '../house-facts.js';
import { type EvidenceFiles, gatherLocalEvidence, type HeadReader } from '../local-evidence.js';
import { loadRivals } from '../rivals.js';
import { asHistory, type FindingHistory } from '../rules/history.js';
import { requirementsOf } from '../rules/needs.js';
import type { Requirement } from '../rules/requirements/definition.js';
import { loadApprovers } from './approvals.js';
import { readCheckRuns } from './check-runs.js';
import { evidenceChecks, unreadChecksNotes } from './checks.js';
import { checkConfigChange } from './config-change.js';
import { type Gate, HISTORY_MARKER, ownCheckRun } from './gate.js';
import type { LoadedPullRequest } from './load.js';
import { loadWaivers } from './waivers.js';

const MAX_COMMITS_SEARCHED = 5;

function historyIn(runs: StoredCheckRun[] | undefined, gate: Gate): FindingHistory | undefined {
  return asHistory(readMarker(ownCheckRun(runs, gate)?.text ?? '', HISTORY_MARKER));
}

/** What the last run left: on this commit, on the one before the push or, with `search`, on one of the last few. */
async function loadHistory(
  repo: Repository,
  loaded: LoadedPullRequest,
  gate: Gate,
  search: boolean,
): Promise<FindingHistory | undefined> {
  const { pullRequest, ci, headCi, previousCheckRuns } = loaded;
  const known = historyIn((headCi ?? ci).runs, gate) ?? historyIn(previousCheckRuns, gate);
  if (known || !search || !ci.runs || !(pullRequest.commitCount > 1)) return known;
  const commits = (await unlessGone(listCommits(repo, pullRequest.number))) ?? [];
  const earlier = commits.filter(({ sha }) => sha !== pullRequest.headSha).slice(-MAX_COMMITS_SEARCHED);
  const histories = await Promise.all(earlier.map(async ({ sha }) => historyIn(await readCheckRuns(repo, sha), gate)));
  return histories.findLast(Boolean);
}

export interface FactOptions {
  files: EvidenceFiles;
  /** What running its code showed, in this very job. */
  ran?: Pick<PullRequestFacts, 'proof' | 'commands'>;
  gate: Gate;
  configPath?: string;
  /** Look through earlier commits for the last run, where the event does not name one. */
  searchHistory: boolean;
  /** In place of a listing of the open pull requests. */
  rivals?: RivalSource;
}

export interface Gathered {
  facts: PullRequestFacts & { checks: Check[]; waivers: WaiverRequest[]; linkedIssues: LinkedIssue[] };
  /** What could not be read. */
  notes: string[];
  /** What the run before left. */
  before?: FindingHistory;
  /** A fact that costs a request is loaded only if one of these needs it. */
  requirements(): Requirement[];
}

const SCRIPT_LIMIT: Limit = { bytes: 1024 * 1024, label: '1 MB' };

function headReader({ api, slug }: Repository, ref: string): HeadReader {
  return (path) => readFileIfSmall(api, { ...slug, path, ref }, SCRIPT_LIMIT);
}

async function withBlockers(repo: Repository, linkedIssues: LinkedIssue[], config: Config): Promise<LinkedIssue[]> {
  if (!config.planning.dependencies) return linkedIssues;
  const closing = new Set<IssueName>(linkedIssues.map(({ number }) => number));
  return Promise.all(
    linkedIssues.map(async (issue) => ({
      ...issue,
      openBlockers: (await openBlockers(repo, issue)).filter((name) => !closing.has(name)),
    })),
  );
}

/** Every fact that the judge will weigh, each loaded once. */
export async function gatherFacts(
  repo: Repository,
  loaded: LoadedPullRequest,
  options: FactOptions,
): Promise<Gathered> {
  const { pullRequest, settings, templates } = loaded;
  const requirements = lazy(() => requirementsOf(pullRequest, settings.config, templates));
  const earlier = loadHistory(repo, loaded, options.gate, options.searchHistory);
  const houseFacts = loadHouseFacts(repo, pullRequest, settings.config, { isRetried: options.gate.isApp });
  const [before, waivers, configFindings, local, house, linkedIssues, checks, approvals, found] = await Promise.all([
    earlier,
    earlier.then((history) => loadWaivers(repo, loaded, history)),
    checkConfigChange(repo, pullRequest, settings, options.configPath),
    gatherLocalEvidence(pullRequest, options.files, headReader(repo, pullRequest.headSha), settings.config),
    houseFacts,
    houseFacts.then((facts) => withBlockers(repo, facts.linkedIssues, settings.config)),
    evidenceChecks(repo, loaded, options.gate),
    loadApprovers(repo, loaded, requirements),
    // In a merge queue, it has been chosen over its rivals.
    loaded.headCi ? undefined : loadRivals(repo, { ...pullRequest, templates }, settings.config, options.rivals),
  ]);
  return {
    facts: {
      ...local,
      ...options.ran,
      ...house,
      rivals: found?.rivals,
      findings: [...configFindings, ...(local.findings ?? [])],
      checks,
      waivers,
      linkedIssues,
      templates,
      approvers: approvals.approvers,
    },
    notes: [...approvals.notes, ...unreadChecksNotes(loaded.ci), ...(found?.notes ?? [])],
    before,
    requirements,
  };
}
