import { setFailed } from '@actions/core';
import { touchesWaiver } from '../commands/waive.js';
import { describeGitHubError } from '../github/errors.js';
import { objectOr } from '../model/api-shapes.js';
import { messageOf } from '../model/errors.js';
import { isReviewEvent } from '../model/issue-event.js';
import { plainText } from '../text/escape.js';
import { judgeAgain } from './judge-again.js';
import { log } from './log.js';
import { refuseUnsafeProof } from './prove.js';
import { findSubject, isEchoOfGate, PULL_REQUEST_EVENTS } from './pull-request-event.js';
import { runHandOver } from './run-hand-over.js';
import { runIssue } from './run-issue.js';
import { runLinkedPullRequests } from './run-linked-pull-requests.js';
import { runPullRequest } from './run-pull-request.js';
import { runReviewCommands } from './run-review-commands.js';
import { isOldNews, runStatus } from './run-status.js';
import { runSweep } from './run-sweep.js';
import { runTranscript } from './run-transcript.js';
import { type ActionRun, sharingReads, startRun } from './runner.js';

async function onComment(run: ActionRun): Promise<void> {
  const { inputs, payload } = run;
  await runIssue(run);
  if (inputs.status && touchesWaiver(payload))
    await judgeAgain(sharingReads(run), [Number(objectOr(payload.issue).number)]);
}

async function onPullRequest(run: ActionRun): Promise<void> {
  if (isEchoOfGate(run)) return log('This event comes from the gate itself, so there is nothing new to judge.');
  if (run.inputs.status && (await isOldNews(run))) return log('CI has done nothing yet that could change the verdict.');
  const subject = await findSubject(run);
  if (!subject) return log('No open pull request has this commit as its head, so there is nothing to judge.');
  return (run.inputs.status ? runStatus : runPullRequest)(run, subject);
}

async function main(): Promise<void> {
  const run = startRun();
  const { eventName, inputs } = run;
  if (inputs.transcript) return runTranscript(run);
  refuseUnsafeProof(run);
  if (inputs.handOver) return runHandOver(run);
  if (eventName === 'issues') return runIssue(run).then(() => runLinkedPullRequests(run));
  if (eventName === 'issue_comment') return onComment(run);
  if (inputs.status && ['schedule', 'workflow_dispatch'].includes(eventName)) return runSweep(sharingReads(run));
  if (!PULL_REQUEST_EVENTS.includes(eventName)) return log(`Proofgate has nothing to do on a ${eventName} event.`);
  if (isReviewEvent(eventName)) await runReviewCommands(run);
  return onPullRequest(sharingReads(run));
}

main().catch((error: unknown) => setFailed(plainText(describeGitHubError(error) ?? messageOf(error))));
