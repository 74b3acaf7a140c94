import { log } from './output.js';
import { findSubject, isEchoOfGate } from './pull-request-event.js';
import { runPullRequest } from './run-job-gate.js';
import { isOldNews, runStatus } from './run-status.js';
import type { ActionRun } from './runner.js';

/** Judges pull requests after an event that is not their own, such as a comment or a change to an issue that they close. */
export async function judgeAgain(run: ActionRun, numbers: number[]): Promise<void> {
  for (const number of numbers) {
    run.forgetReads();
    await (run.inputs.status ? runStatus : runPullRequest)(run, { numbers: [number], configPath: run.inputs.config });
  }
}

export async function runPullRequestEvent(run: ActionRun): Promise<void> {
  if (isEchoOfGate(run)) return log('This event comes from the gate itself, so there is nothing new to judge.');
  if (run.inputs.status && (await isOldNews(run))) return log('CI has done nothing yet that could change the verdict.');
  const subject = await findSubject(run);
  if (!subject) return log('No open pull request has this commit as its head, so there is nothing to judge.');
  return (run.inputs.status ? runStatus : runPullRequest)(run, subject);
}
