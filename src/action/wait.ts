import { setTimeout as sleep } from 'node:timers/promises';
import { isOutcomeUnknown } from '../github/errors.js';
import { evidenceChecks, loadChecks } from '../pull-requests/live/checks.js';
import type { JudgedCommit } from '../pull-requests/live/judge-commit.js';
import { findStanding, type Standing, standingNow } from '../pull-requests/live/standing.js';
import { callsForVerdict, progressOf } from '../pull-requests/rules/ci/progress.js';
import { listNames } from '../text/text.js';
import type { Judge, Unjudged } from './judge.js';
import { log } from './log.js';
import type { ActionRun } from './runner.js';

// Without `status`, the job's own result is the verdict, so the job has to last until there is one.

const FIRST_PAUSE_MS = 1000;
const LONGEST_PAUSE_MS = 30_000;
const PAUSE_GROWTH = 1.25;

export interface Decided {
  commit: JudgedCommit;
  standing: Standing;
}

/** Both the exit code and the `verdict` output must be final, and under `fail-on: warning` they can differ. */
export async function standingOfJob(
  { repo, gate, inputs }: ActionRun,
  commit: JudgedCommit,
  expectedSince?: number,
): Promise<Standing> {
  const ofExitCode = await findStanding(repo, commit, { gate, threshold: inputs.threshold, expectedSince });
  if (ofExitCode.state === 'pending' || inputs.threshold === 'critical') return ofExitCode;
  const ofVerdict = await findStanding(repo, commit, { gate, expectedSince });
  return ofVerdict.state === 'pending' ? ofVerdict : ofExitCode;
}

/** Whether the checks have moved enough for a new judgement. One bad answer does not end a long wait. */
async function poll(run: ActionRun, { commit, standing }: Decided): Promise<boolean> {
  const { repo, gate } = run;
  const { ci, headCi, checks } = commit.worst;
  const awaited = standing.awaited.checks.map(({ key }) => key);
  run.forgetReads();
  try {
    const now = await evidenceChecks(repo, { ci: await loadChecks(repo, ci.sha), headCi }, gate);
    if (callsForVerdict(progressOf(checks), progressOf(now), awaited)) return true;
    if (awaited.length > 0) return false;
    return now.length > checks.length || (await standingOfJob(run, commit, standing.expectedSince)).state !== 'pending';
  } catch (error) {
    if (!isOutcomeUnknown(error)) throw error;
    log('GitHub did not answer. Asking again at the next poll.');
    return false;
  }
}

function namesAwaited({ awaited: { checks, unseen } }: Standing): string {
  const names = checks.map(({ name }) => name);
  return unseen.length > 0 ? `a check for ${listNames(unseen, 5)}` : listNames(names, 5);
}

/** Judges, and judges again after waiting for any checks that could change the verdict or the step's exit code. */
export async function judgeAfterChecks(run: ActionRun, judge: Judge): Promise<Decided | Unjudged> {
  const { gate, inputs } = run;
  let commit = await judge();
  const deadline = Date.now() + inputs.waitSeconds * 1000;
  let pause = FIRST_PAUSE_MS;
  let expectedSince: number | undefined;
  while (!('reason' in commit)) {
    const standing = await standingOfJob(run, commit, expectedSince);
    expectedSince = standing.expectedSince;
    if (standing.state !== 'pending') return { commit, standing };
    if (standing.needsApproval || commit.worst.isOvertaken || Date.now() >= deadline) {
      const last = commit.worst.headCi ? await judge({ ...gate, isOutOfTime: true }) : commit;
      return 'reason' in last
        ? last
        : { commit: last, standing: { ...standingNow(last, inputs.threshold), expectedSince } };
    }
    log(`Waiting up to ${Math.ceil((deadline - Date.now()) / 1000)} s for ${namesAwaited(standing)}.`);
    do {
      await sleep(Math.min(pause, deadline - Date.now()));
      pause = Math.min(pause * PAUSE_GROWTH, LONGEST_PAUSE_MS);
    } while (!(await poll(run, { commit, standing })) && Date.now() < deadline);
    // The description, the reviews and the waivers may have changed meanwhile.
    run.forgetReads();
    commit = await judge();
  }
  return commit;
}
