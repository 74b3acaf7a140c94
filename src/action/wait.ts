import { setTimeout as sleep } from 'node:timers/promises';
import type { CheckRun } from '../model/pull-request.js';
import type { PullRequestResult } from '../model/pull-request-result.js';
import { evidenceChecks, loadChecks } from '../pull-requests/live/checks.js';
import type { JudgedCommit } from '../pull-requests/live/judge-commit.js';
import { couldChange, isAwaited } from '../pull-requests/rules/ci/awaited.js';
import { listNames } from '../text/text.js';
import type { Inputs } from './inputs.js';
import { log } from './log.js';
import type { Run } from './runner.js';

// Each poll costs two of the repository's 1,000 requests an hour. Ten minutes of waiting take about 35 polls.
const FIRST_PAUSE_MS = 1000;
const LONGEST_PAUSE_MS = 30_000;
const PAUSE_GROWTH = 1.25;

export function fails({ findings }: PullRequestResult, failOn: Inputs['failOn']): boolean {
  const failing: string[] = { critical: ['CRITICAL'], warning: ['CRITICAL', 'WARNING'], never: [] }[failOn];
  return findings.some(({ severity }) => failing.includes(severity));
}

function isUndecided(commit: JudgedCommit, checks: CheckRun[], failOn: Inputs['failOn']): boolean {
  return couldChange(checks, (ended) => {
    const result = commit.judgeWith(ended);
    return `${result.verdict} ${fails(result, failOn)}`;
  });
}

/** Judges, and judges again after waiting for any checks that could change the verdict or the step's exit code. */
export async function judgeAfterChecks(
  { repo, gate, inputs }: Run,
  judge: () => Promise<JudgedCommit>,
): Promise<JudgedCommit> {
  let commit = await judge();
  const deadline = Date.now() + inputs.waitSeconds * 1000;
  const mustWait = (checks: CheckRun[]): boolean => Date.now() < deadline && isUndecided(commit, checks, inputs.failOn);
  let pause = FIRST_PAUSE_MS;
  while (mustWait(commit.worst.checks)) {
    let { checks, ci, headCi } = commit.worst;
    const names = listNames(
      checks.filter(isAwaited).map(({ name }) => name),
      5,
    );
    log(`Waiting up to ${Math.ceil((deadline - Date.now()) / 1000)} s for ${names}.`);
    do {
      await sleep(Math.min(pause, deadline - Date.now()));
      pause = Math.min(pause * PAUSE_GROWTH, LONGEST_PAUSE_MS);
      checks = await evidenceChecks(repo, { ci: await loadChecks(repo, ci.sha), headCi }, gate);
    } while (mustWait(checks));
    // The description, the reviews and the waivers may have changed meanwhile.
    commit = await judge();
  }
  return commit;
}
