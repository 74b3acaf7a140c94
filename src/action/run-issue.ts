import { error as annotateError } from '@actions/core';
import { handleIssueEvent } from '../commands/dispatch.js';
import { isWorthHandling } from '../commands/event-filter.js';
import { withCommands } from '../commands/table.js';
import { touchesWaiver } from '../commands/waive.js';
import { loadConfig } from '../github/config.js';
import type { GateContext } from '../github/context.js';
import { describeGitHubError, isForbidden, wasPermitted } from '../github/errors.js';
import { toIssueEvent } from '../github/events.js';
import { refreshBlockedBy } from '../issues/live/events.js';
import { renderIssueText } from '../issues/render/text.js';
import { fetchTemplates, orNone } from '../issues/templates/from-github.js';
import { objectOr } from '../model/api-shapes.js';
import { InputError, messageOf } from '../model/errors.js';
import { bearsOnRules, listPullRequestsClosing, toIssueChange } from '../pull-requests/linked-pull-requests.js';
import { rerunForWaiver } from '../pull-requests/live/rerun.js';
import { fetchedResearch, withCheckout } from '../research/index.js';
import { codeBlock, plainText } from '../text/escape.js';
import { lazy, memoised } from '../text/memo.js';
import { palette } from '../text/terminal.js';
import { addJobSummary, log, setOutputs } from './output.js';
import type { ActionRun } from './runner.js';

/** For work on issues, where the config is the default branch's. A bad one fails the run. */
export const gateContext = memoised(async ({ repo, inputs, workspace }: ActionRun): Promise<GateContext> => {
  const settings = await loadConfig(repo, { path: inputs.config });
  if (settings.problem) throw new InputError(`The config is not valid.\n${settings.problem}`);
  const templates = lazy(() => orNone(fetchTemplates(repo, log), log));
  return { repo, settings, templates, research: withCheckout(fetchedResearch(repo), workspace), dryRun: inputs.dryRun };
});

/** A weak issue is no failure of the workflow, so the step passes whatever the score. */
async function handleIssue(run: ActionRun): Promise<void> {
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

const READ_ONLY =
  "It needs `issues: write` and `pull-requests: write`. A review of a fork's pull request gets neither, so post the command as an ordinary comment there.";

/** The pull requests whose verdict this event may change: by a waiver, or by a change to an issue that they close. */
async function affectedPullRequests(run: ActionRun): Promise<number[]> {
  const { eventName, payload, inputs } = run;
  if (eventName === 'issue_comment')
    return inputs.status && touchesWaiver(payload) ? [Number(objectOr(payload.issue).number)] : [];
  const change = toIssueChange(eventName, payload);
  if (!change || !bearsOnRules(change, (await gateContext(run)).settings.config)) return [];
  const numbers = await listPullRequestsClosing(run.repo, change.number);
  if (numbers.length > 0)
    log(`Judging again what closes #${change.number}: ${numbers.map((number) => `#${number}`).join(', ')}.`);
  return numbers;
}

/** Handles an `issues` or `issue_comment` event, and gives the pull requests to judge again. */
export async function runIssueEvent(run: ActionRun): Promise<number[]> {
  await handleIssue(run);
  return affectedPullRequests(run);
}

/** This job's result is the pull request's verdict, so a command that fails is shown as an error and does not fail it. */
export async function runReviewCommands(run: ActionRun): Promise<void> {
  const event = toIssueEvent(run.eventName, run.payload);
  if (!event || !isWorthHandling(event)) return;
  try {
    const { created } = await handleIssueEvent(await gateContext(run), event);
    if (created) log(`/report-issue filed #${created}.`);
  } catch (error) {
    const cause = isForbidden(error) ? READ_ONLY : (describeGitHubError(error) ?? messageOf(error));
    const message = plainText(`/report-issue could not be answered. ${cause}`);
    annotateError(message);
    addJobSummary(message);
  }
}

/** Updates the status of the issues that wait for this pull request. */
export async function refreshDependants(run: ActionRun, number: number): Promise<void> {
  if (await wasPermitted(refreshBlockedBy(withCommands(await gateContext(run)), number))) return;
  log('The issues that wait for this pull request were not updated; that needs `issues: write`.');
}
