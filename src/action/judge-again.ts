import { runPullRequest } from './run-pull-request.js';
import { runStatus } from './run-status.js';
import type { ActionRun } from './runner.js';

/** Judges pull requests after an event that is not their own, such as a comment or a change to an issue that they close. */
export async function judgeAgain(run: ActionRun, numbers: number[]): Promise<void> {
  for (const number of numbers) {
    run.forgetReads();
    await (run.inputs.status ? runStatus : runPullRequest)(run, { numbers: [number], configPath: run.inputs.config });
  }
}
