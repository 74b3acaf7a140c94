import { error as annotateError } from '@actions/core';
import { handleIssueEvent } from '../commands/dispatch.js';
import { isWorthHandling } from '../commands/event-filter.js';
import { describeGitHubError, isForbidden } from '../github/errors.js';
import { toIssueEvent } from '../github/events.js';
import { messageOf } from '../model/errors.js';
import { plainText } from '../text/escape.js';
import { gateContext } from './context.js';
import { log } from './log.js';
import { addJobSummary } from './outputs.js';
import type { ActionRun } from './runner.js';

const READ_ONLY =
  "It needs `issues: write` and `pull-requests: write`. A review of a fork's pull request gets neither, so post the command as an ordinary comment there.";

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
