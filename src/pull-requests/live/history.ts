import { listCheckRuns, type StoredCheckRun } from '../../github/check-runs.js';
import { unlessGone } from '../../github/errors.js';
import { listCommits } from '../../github/pull-requests.js';
import type { Repository } from '../../github/repository.js';
import { hasMarker, readMarker } from '../../text/marker.js';
import { asHistory, type History } from '../rules/history.js';
import type { LoadedPullRequest } from './load.js';

export const HISTORY_MARKER = 'findings';
const MAX_COMMITS_SEARCHED = 5;

export function ownCheckRun(runs: StoredCheckRun[] | undefined, name: string): StoredCheckRun | undefined {
  return runs?.find((run) => run.name === name && hasMarker(run.text, HISTORY_MARKER));
}

function historyIn(runs: StoredCheckRun[] | undefined, name: string): History | undefined {
  return asHistory(readMarker(ownCheckRun(runs, name)?.text ?? '', HISTORY_MARKER));
}

/** What the last run left: on this commit, on the one before the push or, with `search`, on one of the last few. */
export async function loadHistory(
  repo: Repository,
  loaded: LoadedPullRequest,
  name: string,
  search: boolean,
): Promise<History | undefined> {
  const { pullRequest, checkRuns, previousCheckRuns } = loaded;
  const known = historyIn(checkRuns, name) ?? historyIn(previousCheckRuns, name);
  if (known || !search || !checkRuns || !(pullRequest.commitCount > 1)) return known;
  const commits = (await unlessGone(listCommits(repo, pullRequest.number))) ?? [];
  const earlier = commits.filter(({ sha }) => sha !== pullRequest.headSha).slice(-MAX_COMMITS_SEARCHED);
  const histories = await Promise.all(earlier.map(async ({ sha }) => historyIn(await listCheckRuns(repo, sha), name)));
  return histories.findLast(Boolean);
}
