import { CI_EVENTS } from '../github/commit-events.js';
import { ownCheckRun, readStamp } from '../pull-requests/live/gate.js';
import type { JudgedCommit } from '../pull-requests/live/judge-commit.js';
import type { Standing } from '../pull-requests/live/standing.js';
import type { Inputs } from './inputs.js';
import type { ActionRun } from './runner.js';

export const LEFT_ALONE =
  'The check run on this commit was made with CI reports or a proof. This run has neither, so it leaves that one alone.';

/** The Action leaves no check run in progress, since it may never be started for that commit again. */
export function conclusionOf(
  { neverFails }: Inputs,
  { worst }: JudgedCommit,
  { state }: Standing,
): 'success' | 'failure' | 'neutral' {
  if (state === 'failure' && !neverFails) return 'failure';
  return state === 'success' && worst.result.verdict === 'APPROVED' ? 'success' : 'neutral';
}

/** Whether CI, the clock or an issue started this run, and the last verdict had files that this one lacks. */
export function wouldLoseEvidence({ eventName, gate }: ActionRun, { worst, stamp }: JudgedCommit): boolean {
  if (![...CI_EVENTS, 'schedule', 'issues'].includes(eventName) || stamp.hadFiles) return false;
  if (gate.postsStatus && worst.hasHandedEvidence) return false;
  return readStamp(ownCheckRun(worst.ci.runs, gate)).hadFiles;
}
