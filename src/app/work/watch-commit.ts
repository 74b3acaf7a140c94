import { randomUUID } from 'node:crypto';
import { ifPermitted, unlessGone } from '../../github/errors.js';
import { getHeadSha } from '../../github/pull-requests.js';
import type { CheckOutcomes, Watch } from '../../model/watch.js';
import { evidenceChecks, loadChecks } from '../../pull-requests/live/checks.js';
import { isWaiting } from '../../pull-requests/rules/ci/awaited.js';
import { callsForVerdict, hasNewFailure, isRunning, progressOf } from '../../pull-requests/rules/ci/progress.js';
import { findWatch, saveWatch, takeDueWatches } from '../../store/watches.js';
import { toJob } from '../jobs.js';
import { gateCommit } from '../pull-requests/gate-commit.js';
import { APP_GATE } from '../pull-requests/notices.js';
import type { CommitTask } from '../pull-requests/tasks.js';
import { pauseBeforeLook, quietNeeded, wasReadLately } from '../pull-requests/timing.js';
import { indexedRivals } from '../rivals/indexed-rivals.js';
import type { Services } from '../services.js';
import { referenceTo, type Visit } from './visit.js';

const LOOK_AFTER_CRASH_MS = 15_000;
/** How long GitHub's API may go on showing the old head after it has announced a push. */
const PUSH_LAG_MS = 5000;
const ATTEMPTS_PAST_LIMIT = 2;
/** What CI changes, what Proofgate itself writes, and the pull request, which shows a push whose webhook is late. */
const ALWAYS_READ = /\/(?:commits|actions|check-runs)\/|\/comments\b|\/pulls\/\d+$/;

function msLeft({ services }: Visit, { waitingSince = Date.now() }: Partial<Watch> = {}): number {
  return waitingSince + services.settings.waitSeconds * 1000 - Date.now();
}

function nextLookInMs(visit: Visit, watch: Watch): number | undefined {
  return watch.waitingSince === undefined
    ? undefined
    : Math.max(0, Math.min(pauseBeforeLook(watch), msLeft(visit, watch)));
}

function isNews({ judged = {}, awaited }: Watch, seen: CheckOutcomes): boolean {
  return callsForVerdict(judged, seen, awaited ?? Object.keys(judged));
}

function judgeLater({ services, stored }: Visit, sha: string, numbers: number[]): Promise<void> {
  const task = { kind: 'commit', repository: referenceTo(stored), sha, numbers, cause: 'change' } as const;
  return services.queue.add([toJob(randomUUID(), task)]);
}

/** Reads the checks alone, which is cheaper than judging. Gives whether they have changed enough for a new verdict. */
async function look(visit: Visit, sha: string, watch: Watch): Promise<boolean> {
  const { services, stored, repo } = visit;
  if (!watch.judged || watch.isExpecting || msLeft(visit, watch) <= 0 || isNews(watch, watch.seen ?? watch.judged))
    return true;
  const seen = progressOf(await evidenceChecks(repo, { ci: await loadChecks(repo, sha) }, APP_GATE));
  if (isNews(watch, seen) || hasNewFailure(watch.judged, seen)) return true;
  await saveWatch(services.db, stored.id, sha, { ...watch, seen }, nextLookInMs(visit, watch));
  return false;
}

/** Records what the webhooks say of the checks, without a request. Gives whether a new verdict is needed. */
async function note(visit: Visit, sha: string, watch: Watch, tasks: CommitTask[]): Promise<boolean> {
  if (!watch.judged) return true;
  const seen = { ...watch.seen, ...progressOf(tasks.flatMap(({ check }) => check ?? [])) };
  const pause = isNews(watch, seen) ? quietNeeded(watch) : pauseBeforeLook(watch, true);
  if (pause === 0) return true;
  const left = msLeft(visit, watch);
  await saveWatch(
    visit.services.db,
    visit.stored.id,
    sha,
    { ...watch, seen },
    left > 0 ? Math.min(pause, left) : pause,
  );
  return false;
}

async function needsVerdict(
  visit: Visit,
  sha: string,
  watch: Watch | undefined,
  tasks: CommitTask[],
): Promise<boolean> {
  const has = (wanted: CommitTask['cause']): boolean => tasks.some(({ cause }) => cause === wanted);
  if (has('change')) return true;
  if (!watch) return has('ci');
  if (watch.numbers.length === 0) return false;
  if (has('action')) return true;
  if (has('overtaken') && (watch.waitingSince !== undefined || watch.numbers.length > 1)) return true;
  if (has('timer')) return look(visit, sha, watch);
  return has('ci') && note(visit, sha, watch, tasks);
}

/** Handles all that waits for one commit, oldest first. */
export async function watchCommit(visit: Visit, tasks: [CommitTask, ...CommitTask[]]): Promise<void> {
  const { services, stored, repo } = visit;
  const [{ sha }] = tasks;
  const watch = await findWatch(services.db, stored.id, sha);
  const mayWait = msLeft(visit, watch) > 0;
  // CI changes nothing of the pull request itself, so what was read of that is used again until the wait is up.
  const isOfCi = mayWait && wasReadLately(watch) && tasks.every(({ cause }) => cause === 'ci' || cause === 'timer');
  const readAt = (isOfCi && watch?.readAt) || Date.now();
  services.answers.attach(
    repo.api,
    String(stored.id),
    (url, askedAt) => isOfCi && askedAt >= readAt && !ALWAYS_READ.test(url),
  );
  if (!(await needsVerdict(visit, sha, watch, tasks))) return;

  // Someone can open a pull request from a queue's commit, which must not inherit the queued one's verdict.
  const isNowHead = tasks.some(({ cause, inQueue, numbers }) => cause === 'change' && !inQueue && numbers.length > 0);
  const known = watch && !(watch.inQueue && isNowHead) ? [watch, ...tasks] : tasks;
  const commit = {
    sha,
    numbers: [...new Set(known.flatMap(({ numbers }) => numbers))],
    baseRef: known.findLast(({ baseRef }) => baseRef)?.baseRef,
    previousSha: tasks.findLast(({ previousSha }) => previousSha)?.previousSha,
    editedReviews: tasks.flatMap(({ editedReviews = [] }) => editedReviews),
    inQueue: known.some(({ inQueue }) => inQueue),
  };
  const wasWaiting = watch?.waitingSince !== undefined;
  const mustConclude = wasWaiting && !mayWait && visit.failures >= ATTEMPTS_PAST_LIMIT;
  // If this job dies after its write, the next must not believe that the check run still shows the last verdict.
  if (watch?.judged) await saveWatch(services.db, stored.id, sha, { ...watch, judged: undefined }, LOOK_AFTER_CRASH_MS);
  const gated = await gateCommit(repo, commit, {
    action: services.action,
    templateCache: services.pullRequestTemplates,
    rivals: indexedRivals(visit),
    mayWait,
    wasWaiting,
    mustConclude,
  });
  if (gated.liveHead && gated.liveHead === commit.previousSha)
    return saveWatch(services.db, stored.id, sha, { numbers: commit.numbers }, PUSH_LAG_MS);

  const judged = progressOf(gated.checks);
  const waitingSince = isRunning(judged) || isWaiting(gated.awaited) ? (watch?.waitingSince ?? Date.now()) : undefined;
  const next = {
    numbers: gated.numbers,
    baseRef: gated.baseRef,
    inQueue: commit.inQueue,
    judged,
    seen: judged,
    awaited: gated.awaited.checks.map(({ key }) => key),
    isExpecting: gated.awaited.checks.length === 0 && isWaiting(gated.awaited),
    waitingSince,
    readAt,
    verdicts: isOfCi ? (watch?.verdicts ?? 0) + 1 : 0,
  };
  await saveWatch(services.db, stored.id, sha, next, mayWait ? nextLookInMs(visit, next) : undefined);
  // The push has a job of its own, unless its webhook is late or lost.
  if (gated.liveHead && !tasks.some(({ cause }) => cause === 'overtaken'))
    await judgeLater(visit, gated.liveHead, commit.numbers.slice(0, 1));
}

export async function watchPullRequest(visit: Visit, number: number): Promise<void> {
  const sha = await ifPermitted(unlessGone(getHeadSha(visit.repo, number)));
  if (sha) await judgeLater(visit, sha, [number]);
}

export async function queueDueLooks({ db, queue }: Services): Promise<void> {
  const due = await takeDueWatches(db);
  await queue.add(due.map((commit) => toJob(randomUUID(), { kind: 'commit', ...commit, numbers: [], cause: 'timer' })));
}
