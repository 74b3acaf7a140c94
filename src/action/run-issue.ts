import { handleIssueEvent } from '../commands/dispatch.js';
import { isWorthHandling } from '../commands/event-filter.js';
import { touchesWaiver } from '../commands/waive.js';
import { toIssueEvent } from '../github/events.js';
import { renderIssueText } from '../issues/render/text.js';
import { InputError } from '../model/errors.js';
import { rerunForWaiver } from '../pull-requests/live/rerun.js';
import { codeBlock } from '../text/escape.js';
import { palette } from '../text/terminal.js';
import { gateContext } from './context.js';
import { log } from './log.js';
import { addJobSummary, setOutputs } from './outputs.js';
import type { ActionRun } from './runner.js';

/** A weak issue is no failure of the workflow, so the step passes whatever the score. */
export async function runIssue(run: ActionRun): Promise<void> {
  const { eventName, payload, repo } = run;
  const event = toIssueEvent(eventName, payload);
  if (!event) throw new InputError(`The ${eventName} event names no issue.`);
  const onWaived = async (): Promise<void> => {
    const said = await rerunForWaiver(repo, event, run.gate);
    if (said) log(said);
  };
  if (event.action !== 'created' && touchesWaiver(payload) && !run.inputs.dryRun) return onWaived();
  if (!isWorthHandling(event)) return log('Nothing in this event is for Proofgate.');
  const { result, created } = await handleIssueEvent({ ...(await gateContext(run)), onWaived }, event);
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
