import type { Check } from '../../github/checks.js';
import type { CommitEvent } from '../../github/commit-events.js';
import { isForbidden, isGone } from '../../github/errors.js';
import { findPullRequestsByHead } from '../../github/pull-requests.js';
import type { Repository } from '../../github/repository.js';
import { InputError } from '../../model/errors.js';
import { loadChecks } from '../../pull-requests/live/checks.js';
import { ownCheckRun } from '../../pull-requests/live/gate.js';
import { hasAsHead, type JudgedCommit, judgeCommit, loadCommit } from '../../pull-requests/live/judge-commit.js';
import { publishVerdict } from '../../pull-requests/live/publish.js';
import { couldChange, isAwaited } from '../../pull-requests/rules/ci/awaited.js';
import type { PullRequestTemplateCache } from '../../pull-requests/templates/cache.js';
import type { ActionPresence } from './action-presence.js';
import { APP_GATE, couldNotJudge, LEFT_TO_ACTION, OVERTAKEN, publishNotice, waitingFor } from './notices.js';

export interface Commit extends CommitEvent {
  sha: string;
}

export interface GateOptions {
  action: ActionPresence;
  templateCache: PullRequestTemplateCache;
  /** The check may stay in progress, because the App is sure to come back to it. */
  mayWait: boolean;
  /** An earlier run may have left it in progress. */
  wasWaiting?: boolean;
  /** Its time is up, so even an error that might pass has to end it. */
  mustConclude?: boolean;
}

export interface Gated {
  /** The pull requests whose verdict is the App's to keep up to date. */
  numbers: number[];
  baseRef?: string;
  checks: Check[];
  /** The pull request's head, where that is another commit. */
  liveHead?: string;
}

const NOTHING: Gated = { numbers: [], checks: [] };
const NO_FILES = { reports: [], baseline: [], findings: [], cwd: '.' };

/** Gives whether the installation may write check runs. */
async function publish(repo: Repository, commit: JudgedCommit, mayWait: boolean): Promise<boolean> {
  const { result, checks, ci } = commit.worst;
  const awaited = [...new Set(checks.filter(isAwaited).map(({ name }) => name))];
  const isRejected = result.verdict === 'REJECTED';
  // An author should not sit through CI to hear of a rejection that no check can lift.
  const isSettled = isRejected && !couldChange(checks, (ended) => commit.judgeWith(ended).verdict);
  if (mayWait && awaited.length > 0 && !isSettled) return publishNotice(repo, ci, waitingFor(awaited, commit));
  const conclusion = isRejected ? 'failure' : 'success';
  return (await publishVerdict(repo, commit, { gate: APP_GATE, conclusion, comment: false })).checkRun;
}

async function judgeAndPublish(
  repo: Repository,
  commit: Commit,
  { action, templateCache, mayWait }: GateOptions,
): Promise<Gated> {
  const { sha, numbers, baseRef, previousSha, inQueue, editedReviews } = commit;
  const [number, ...others] = numbers.length > 0 ? numbers : await findPullRequestsByHead(repo, sha);
  if (number === undefined) return NOTHING;
  const place = inQueue ? { groupSha: sha } : { headSha: sha, pinned: true, previousSha };
  const loaded = await loadCommit(
    repo,
    { numbers: [number, ...others], baseRef, editedReviews, templateCache, ...place },
    APP_GATE,
  );
  const [{ ci, pullRequest }] = loaded;
  if (!ci.runs) return NOTHING;
  const own = ownCheckRun(ci.runs, APP_GATE);
  const current = inQueue ? loaded : loaded.filter((each) => hasAsHead(each, sha));
  const liveHead = !inQueue && pullRequest.isOpen && pullRequest.headSha !== sha ? pullRequest.headSha : undefined;
  if (!current[0]) {
    if (own?.outcome === 'running') await publishNotice(repo, ci, OVERTAKEN);
    return { ...NOTHING, liveHead };
  }
  if ((await Promise.all(current.map((each) => action.judges(repo, each)))).every(Boolean)) {
    if (own) await publishNotice(repo, ci, LEFT_TO_ACTION);
    return { ...NOTHING, liveHead };
  }
  const searchHistory = !own && !inQueue && !previousSha;
  const judged = await judgeCommit(repo, current, { files: NO_FILES, gate: APP_GATE, searchHistory });
  if (!(await publish(repo, judged, mayWait))) return NOTHING;
  return {
    numbers: judged.stamp.pulls,
    baseRef: judged.all[0]?.pullRequest.baseRef,
    checks: judged.worst.checks,
    liveHead,
  };
}

/**
 * Brings the App's check run on one commit up to date. It reads the live pull request and writes only on `commit`, so
 * an event that comes late or twice cannot put an old verdict on a new commit.
 */
export async function gateCommit(repo: Repository, commit: Commit, options: GateOptions): Promise<Gated> {
  try {
    return await judgeAndPublish(repo, commit, options);
  } catch (error) {
    // This happens where the installation has not granted the permissions for pull requests.
    const isRefused = isForbidden(error) || isGone(error);
    const isLasting = isRefused || error instanceof InputError;
    if (isRefused ? options.wasWaiting : isLasting || options.mustConclude)
      await publishNotice(repo, await loadChecks(repo, commit.sha), couldNotJudge(error));
    if (!isLasting) throw error;
    return isRefused ? NOTHING : { ...NOTHING, numbers: commit.numbers };
  }
}
