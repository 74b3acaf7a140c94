import { isWorthHandling } from '../gates/event-filter.js';
import { handleIssueEvent } from '../gates/issue-events.js';
import { rerunForWaiver } from '../gates/pull-request/rerun.js';
import { toIssueEvent } from '../github/events.js';
import { InputError } from '../model/errors.js';
import { codeBlock } from '../render/escape.js';
import { palette } from '../render/findings-text.js';
import { renderIssueText } from '../render/issue-text.js';
import { gateContext } from './context.js';
import { log } from './log.js';
import { addJobSummary, setOutputs } from './outputs.js';
import type { Run } from './runner.js';

/** A weak issue is no failure of the workflow, so the step passes whatever the score. */
export async function runIssue(run: Run): Promise<void> {
  const { eventName, payload, repo, inputs } = run;
  const event = toIssueEvent(eventName, payload);
  if (!event) throw new InputError(`The ${eventName} event names no issue.`);
  if (!isWorthHandling(event)) return log('Nothing in this event is for Proofgate.');
  const rerun = inputs.dryRun
    ? undefined
    : await rerunForWaiver(repo, event, { checkName: inputs.checkName, workflow: process.env.GITHUB_WORKFLOW });
  if (rerun) log(rerun);
  const { result, created } = await handleIssueEvent(await gateContext(run), event);
  const issues = created ?? result?.number;
  setOutputs({
    verdict: result?.state,
    score: result?.score,
    issues: issues ? [issues] : [],
    profile: result,
    result: result ?? null,
  });
  if (!result) return log('No issue was scored.');
  const text = renderIssueText(result, palette(false));
  log(text);
  addJobSummary(codeBlock(text));
}
