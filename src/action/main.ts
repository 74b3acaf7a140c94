import { setFailed } from '@actions/core';
import { describeGitHubError } from '../github/errors.js';
import { messageOf } from '../model/errors.js';
import { isReviewEvent } from '../model/issue-event.js';
import { plainText } from '../text/escape.js';
import { log } from './log.js';
import { refuseUnsafeProof } from './prove.js';
import { findSubject, isEchoOfGate, PULL_REQUEST_EVENTS } from './pull-request-event.js';
import { runIssue } from './run-issue.js';
import { runPullRequest } from './run-pull-request.js';
import { runReviewCommands } from './run-review-commands.js';
import { runTranscript } from './run-transcript.js';
import { startRun } from './runner.js';

async function main(): Promise<void> {
  const run = startRun();
  const { eventName, inputs } = run;
  if (inputs.transcript) return runTranscript(run);
  refuseUnsafeProof(run);
  if (eventName === 'issues' || eventName === 'issue_comment') return runIssue(run);
  if (!PULL_REQUEST_EVENTS.includes(eventName)) return log(`Proofgate has nothing to do on a ${eventName} event.`);
  if (isReviewEvent(eventName)) await runReviewCommands(run);
  if (isEchoOfGate(run)) return log('This event comes from the gate itself, so there is nothing new to judge.');
  const subject = await findSubject(run);
  return subject
    ? runPullRequest(run, subject)
    : log('No open pull request has this commit as its head, so there is nothing to judge.');
}

main().catch((error: unknown) => setFailed(plainText(describeGitHubError(error) ?? messageOf(error))));
