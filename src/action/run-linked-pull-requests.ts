import { bearsOnRules, listPullRequestsClosing, toIssueChange } from '../pull-requests/linked-pull-requests.js';
import { gateContext } from './context.js';
import { judgeAgain } from './judge-again.js';
import { log } from './log.js';
import { type ActionRun, sharingReads } from './runner.js';

/** After an issue is accepted, assigned or closed, judges again the pull requests that close it. */
export async function runLinkedPullRequests(run: ActionRun): Promise<void> {
  const change = toIssueChange(run.eventName, run.payload);
  if (!change || !bearsOnRules(change, (await gateContext(run)).settings.config)) return;
  const numbers = await listPullRequestsClosing(run.repo, change.number);
  if (numbers.length === 0) return;
  log(`Judging again what closes #${change.number}: ${numbers.map((number) => `#${number}`).join(', ')}.`);
  await judgeAgain(sharingReads(run), numbers);
}
