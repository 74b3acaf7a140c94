import type { Check } from '../../github/checks.js';
import type { CommitEvent } from '../../github/commit-events.js';
import { shareReads } from '../../github/conditional-requests.js';
import { ifPermitted, isForbidden, isGone } from '../../github/errors.js';
import { findPullRequestsByHead } from '../../github/pull-requests.js';
import type { Repository } from '../../github/repository.js';
import { InputError } from '../../model/errors.js';
import { loadChecks } from '../../pull-requests/live/checks.js';
import { ownCheckRun } from '../../pull-requests/live/gate.js';
import { type JudgedCommit, judgeCommit } from '../../pull-requests/live/judge-commit.js';
import { hasAsHead, loadCommit } from '../../pull-requests/live/load.js';
import {
  errorStatus,
  ownStatus,
  publishNotice,
  publishStatus,
  publishVerdict,
  verdictStatus,
} from '../../pull-requests/live/publish.js';
import { findStanding, type Standing, standingNow } from '../../pull-requests/live/standing.js';
import { tellPeople } from '../../pull-requests/live/tell-people.js';
import { type Awaited, NOTHING_AWAITED } from '../../pull-requests/rules/ci/awaited.js';
import type { PullRequestTemplateCache } from '../../pull-requests/templates/cache.js';
import type { RivalSource } from '../../research/index.js';
import type { ActionPresence } from './action-presence.js';
import { APP_GATE, couldNotJudge, LEFT_TO_ACTION, OVERTAKEN } from './notices.js';

export interface CommitToJudge extends CommitEvent {
  sha: string;
}

export interface GateOptions {
  action: ActionPresence;
  templateCache: PullRequestTemplateCache;
  /** Absent where there is no database. */
  rivals?: RivalSource;
  /** The check may stay in progress, because the App is sure to come back to it. */
  mayWait: boolean;
  /** An earlier run may have left it in progress. */
  wasWaiting?: boolean;
  /** The wait is over, so even a temporary error has to conclude the check run. */
  mustConclude?: boolean;
}

export interface Gated {
  /** The pull requests whose verdict is the App's to keep up to date. */
  numbers: number[];
  baseRef?: string;
  checks: Check[];
  awaited: Awaited;
  /** The pull request's head, where that is another commit. */
  liveHead?: string;
}

const NOTHING: Gated = { numbers: [], checks: [], awaited: NOTHING_AWAITED };
const NO_FILES = { reports: [], baseline: [], findings: [], cwd: '.' };

/** Gives whether the installation may write check runs. */
async function publish(repo: Repository, commit: JudgedCommit, standing: Standing): Promise<boolean> {
  const { ci, settings } = commit.worst;
  const conclusion = standing.state === 'pending' ? undefined : standing.state;
  const reportUrl = await publishVerdict(repo, commit, { gate: APP_GATE, standing, conclusion });
  if (!reportUrl) return false;
  if (settings.config['pull-requests'].status)
    await ifPermitted(publishStatus(repo, ci, verdictStatus(commit, standing, reportUrl)));
  await tellPeople(repo, commit, { standing, reportUrl });
  return true;
}

async function publishError(repo: Repository, sha: string, error: unknown): Promise<void> {
  const ci = await loadChecks(repo, sha);
  const url = await publishNotice(repo, ci, APP_GATE, couldNotJudge(error));
  // The config may be what could not be read, so an earlier status is the only sign that one is wanted.
  if (ownStatus(ci.statuses)) await ifPermitted(publishStatus(repo, ci, errorStatus(error, url)));
}

async function judgeAndPublish(
  repo: Repository,
  commit: CommitToJudge,
  { action, templateCache, rivals, mayWait }: GateOptions,
): Promise<Gated> {
  const { sha, numbers, baseRef, previousSha, inQueue, editedReviews } = commit;
  const [number, ...others] = numbers.length > 0 ? numbers : await findPullRequestsByHead(repo, sha);
  if (number === undefined) return NOTHING;
  const place = inQueue ? { groupSha: sha } : { headSha: sha, pinned: true, previousSha };
  const loaded = await loadCommit(
    repo,
    { numbers: [number, ...others], baseRef, editedReviews, templateCache, uncommented: true, ...place },
    APP_GATE,
  );
  const [{ ci, pullRequest }] = loaded;
  if (!ci.runs) return NOTHING;
  const own = ownCheckRun(ci.runs, APP_GATE);
  const current = inQueue ? loaded : loaded.filter((each) => hasAsHead(each, sha));
  const liveHead = !inQueue && pullRequest.isOpen && pullRequest.headSha !== sha ? pullRequest.headSha : undefined;
  if (!current[0]) {
    if (own?.outcome === 'running') await publishNotice(repo, ci, APP_GATE, OVERTAKEN);
    return { ...NOTHING, liveHead };
  }
  if ((await Promise.all(current.map((each) => action.judges(repo, each)))).every(Boolean)) {
    if (own) await publishNotice(repo, ci, APP_GATE, LEFT_TO_ACTION);
    return { ...NOTHING, liveHead };
  }
  const searchHistory = !own && !inQueue && !previousSha;
  const gate = { ...APP_GATE, isOutOfTime: !mayWait };
  const judged = await judgeCommit(repo, current, { files: NO_FILES, gate, searchHistory, rivals });
  const standing = mayWait ? await findStanding(repo, judged, { gate }) : standingNow(judged);
  if (!(await publish(repo, judged, standing))) return NOTHING;
  return {
    numbers: judged.stamp.pulls,
    baseRef: judged.all[0]?.pullRequest.baseRef,
    checks: judged.worst.checks,
    awaited: standing.awaited,
    liveHead,
  };
}

/**
 * Brings the App's check run on one commit up to date. It reads the live pull request and writes only on `commit`, so
 * an event that comes late or twice cannot put an old verdict on a new commit.
 */
export async function gateCommit(repo: Repository, commit: CommitToJudge, options: GateOptions): Promise<Gated> {
  const forgetReads = shareReads(repo.api);
  try {
    return await judgeAndPublish(repo, commit, options);
  } catch (error) {
    // This happens where the installation has not granted the permissions for pull requests.
    const isRefused = isForbidden(error) || isGone(error);
    const isLasting = isRefused || error instanceof InputError;
    forgetReads();
    if (isRefused ? options.wasWaiting : isLasting || options.mustConclude) await publishError(repo, commit.sha, error);
    if (!isLasting) throw error;
    return isRefused ? NOTHING : { ...NOTHING, numbers: commit.numbers };
  }
}
