import type { StoredCheckRun } from '../../github/checks.js';
import { unlessGone } from '../../github/errors.js';
import { listCommits } from '../../github/pull-requests.js';
import type { Repository } from '../../github/repository.js';
import { readMarker } from '../../text/marker.js';
import { asHistory, type FindingHistory } from '../rules/history.js';
import { readCheckRuns } from './check-runs.js';
import { type Gate, HISTORY_MARKER, ownCheckRun } from './gate.js';
import type { LoadedPullRequest } from './load.js';

const MAX_COMMITS_SEARCHED = 5;

function historyIn(runs: StoredCheckRun[] | undefined, gate: Gate): FindingHistory | undefined {
  return asHistory(readMarker(ownCheckRun(runs, gate)?.text ?? '', HISTORY_MARKER));
}

/** What the last run left: on this commit, on the one before the push or, with `search`, on one of the last few. */
export async function loadHistory(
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
