import { setFailed } from '@actions/core';
import { describeGitHubError } from '../github/errors.js';
import { messageOf } from '../model/errors.js';
import { plainText } from '../render/escape.js';
import { log } from './log.js';
import { findPullRequest, PULL_REQUEST_EVENTS } from './pull-request-event.js';
import { runPullRequest } from './run-pull-request.js';
import { startRun } from './runner.js';

async function main(): Promise<void> {
  const run = await startRun();
  const { eventName, inputs } = run;
  if (inputs.transcript) return (await import('./run-transcript.js')).runTranscript(run);
  if (eventName === 'issues' || eventName === 'issue_comment') return (await import('./run-issue.js')).runIssue(run);
  if (!PULL_REQUEST_EVENTS.includes(eventName)) return log(`Proofgate has nothing to do on a ${eventName} event.`);
  const subject = await findPullRequest(run);
  return subject
    ? runPullRequest(run, subject)
    : log('No open pull request has this commit as its head, so there is nothing to judge.');
}

main().catch((error: unknown) => setFailed(plainText(describeGitHubError(error) ?? messageOf(error))));
