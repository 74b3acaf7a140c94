import type { Repository } from '../../github/repository.js';
import type { Finding } from '../../model/finding.js';
import { handsOver } from '../handover/jobs.js';
import { type Awaited, isWaiting, NOTHING_AWAITED, type Outlook, whatToAwait } from '../rules/ci/awaited.js';
import { type Gate, ownCheckRun, readStamp } from './gate.js';
import type { JudgedCommit, JudgedPullRequest } from './judge-commit.js';
import { awaitLateJobs, isAboutToStartJob, workflowsOfCi } from './late-jobs.js';

/** The least severity that blocks. */
export type Threshold = 'critical' | 'warning';

export type State = 'pending' | 'success' | 'failure';

/** Where a commit stands, and each of its pull requests by itself. */
export interface Standing {
  state: State;
  states: Map<number, State>;
  awaited: Awaited;
  /** All that it waits for are workflows that a maintainer has yet to approve. */
  needsApproval?: boolean;
  /** Since when a required check has been overdue, in milliseconds. */
  expectedSince?: number;
}

export interface StandingOptions {
  gate: Gate;
  threshold?: Threshold;
  /** For a caller that could not store it in a check run. */
  expectedSince?: number;
}

/** How long CI has to announce itself on a commit that shows none. */
const CI_START_MS = 60_000;

export function blocksAt(threshold: Threshold): (finding: Finding) => boolean {
  return ({ severity }) => severity === 'CRITICAL' || (threshold === 'warning' && severity === 'WARNING');
}

function outlookOf(judged: JudgedPullRequest, gate: Gate, threshold: Threshold): Outlook {
  const { config } = judged.settings;
  const holdsRunner = gate.job !== undefined && !gate.postsStatus;
  return { ...judged, holdsRunner, blocks: blocksAt(threshold), handsOver: ({ name }) => handsOver(name, config) };
}

/** Why a check that has not appeared may yet do so, on a commit where none is running. */
async function whyMoreMayCome(
  repo: Repository,
  judged: JudgedPullRequest,
  gate: Gate,
  since: number,
): Promise<'starting' | 'approval' | undefined> {
  const runs = await workflowsOfCi(repo, judged, gate);
  if (runs.some((run) => isAboutToStartJob(run, judged))) return 'starting';
  if (runs.some(({ isHeld }) => isHeld)) return 'approval';
  return runs.length + judged.checks.length === 0 && Date.now() - since < CI_START_MS ? 'starting' : undefined;
}

function summarise(all: JudgedPullRequest[], awaited: Awaited[], threshold: Threshold): Standing {
  const stateOf = ({ result }: JudgedPullRequest, own = NOTHING_AWAITED): State => {
    if (isWaiting(own)) return 'pending';
    return result.findings.some(blocksAt(threshold)) ? 'failure' : 'success';
  };
  const states = new Map(all.map((judged, at) => [judged.pullRequest.number, stateOf(judged, awaited[at])]));
  const state = (['failure', 'pending'] as const).find((worst) => [...states.values()].includes(worst)) ?? 'success';
  if (state !== 'pending') return { state, states, awaited: NOTHING_AWAITED };
  const checks = new Map(awaited.flatMap((each) => each.checks).map((check) => [check.key, check]));
  const unseen = new Set(awaited.flatMap((each) => each.unseen));
  const expectsTests = awaited.some((each) => each.expectsTests) || undefined;
  return { state, states, awaited: { checks: [...checks.values()], unseen: [...unseen], expectsTests } };
}

/** The standing on what is known, for a gate that cannot wait, or can wait no longer. */
export function standingNow({ all }: JudgedCommit, threshold: Threshold = 'critical'): Standing {
  return summarise(all, [], threshold);
}

export async function findStanding(
  repo: Repository,
  commit: JudgedCommit,
  options: StandingOptions,
): Promise<Standing> {
  const { gate, threshold = 'critical' } = options;
  const { all, worst } = commit;
  const outlooks = all.map((judged) => outlookOf(judged, gate, threshold));
  const awaited = outlooks.map(whatToAwait);
  const standing = summarise(all, awaited, threshold);
  const known = options.expectedSince ?? readStamp(ownCheckRun(worst.ci.runs, gate)).expectedSince;
  if (standing.state !== 'pending') {
    const late = await awaitLateJobs(repo, worst, gate, outlooks);
    const either = awaited.map((own, at) => (isWaiting(own) ? own : (late[at] ?? own)));
    return { ...summarise(all, either, threshold), expectedSince: known };
  }
  if (standing.awaited.checks.length > 0) return { ...standing, expectedSince: known };

  // A push updates the pull request, so the commit is at least as old as that. A merge queue's commit is new.
  const updatedAt = worst.headCi ? Number.NaN : Date.parse(worst.pullRequest.updatedAt ?? '');
  const expectedSince = known ?? (updatedAt || Date.now());
  const reason = await whyMoreMayCome(repo, worst, gate, expectedSince);
  const outcome = reason ? { ...standing, needsApproval: reason === 'approval' } : standingNow(commit, threshold);
  return { ...outcome, expectedSince };
}
