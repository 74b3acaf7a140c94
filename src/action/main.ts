import { setFailed } from '@actions/core';
import { CI_EVENTS } from '../github/commit-events.js';
import { describeGitHubError } from '../github/errors.js';
import { InputError, messageOf } from '../model/errors.js';
import { isReviewEvent } from '../model/issue-event.js';
import { plainText } from '../text/escape.js';
import { log } from './output.js';
import { type ActionRun, sharingReads, startRun } from './runner.js';

// Each kind of event imports its own code, so that a run does not pay to set up the rest.

const PULL_REQUEST_EVENTS = [
  'pull_request',
  'pull_request_target',
  'pull_request_review',
  'pull_request_review_comment',
  'merge_group',
  ...CI_EVENTS,
];
const SWEEP_EVENTS = ['schedule', 'workflow_dispatch'];

const TRUSTED = "the job has the base repository's secrets, caches and write token, also for a fork";
const REFUSALS: Record<string, string> = {
  pull_request_target: TRUSTED,
  workflow_run: TRUSTED,
  check_run: TRUSTED,
  check_suite: TRUSTED,
  status: TRUSTED,
  issue_comment: `anyone can comment, and ${TRUSTED}`,
  pull_request_review_comment: 'anyone can comment, and a comment must not start code',
  commit_comment: `anyone can comment, and ${TRUSTED}`,
  discussion_comment: `anyone can comment, and ${TRUSTED}`,
};

function refuseUnsafeProof({ inputs, eventName }: ActionRun): void {
  const reason = inputs.prove ? REFUSALS[eventName] : undefined;
  if (!reason) return;
  throw new InputError(
    `\`prove\` is refused on ${eventName}, because it runs the pull request's code: on this event ${reason}. ` +
      'Turn it on for `pull_request`, and off for this event.',
  );
}

async function onIssue(run: ActionRun): Promise<void> {
  const numbers = await (await import('./run-issue.js')).runIssueEvent(run);
  if (numbers.length > 0) await (await import('./run-pull-requests.js')).judgeAgain(sharingReads(run), numbers);
}

async function onPullRequest(run: ActionRun): Promise<void> {
  if (isReviewEvent(run.eventName)) await (await import('./run-issue.js')).runReviewCommands(run);
  await (await import('./run-pull-requests.js')).runPullRequestEvent(sharingReads(run));
}

async function main(): Promise<void> {
  const run = startRun();
  const { eventName, inputs } = run;
  if (inputs.transcript) return (await import('./run-transcript.js')).runTranscript(run);
  refuseUnsafeProof(run);
  if (inputs.handOver) return (await import('./hand-over.js')).runHandOver(run);
  if (eventName === 'issues' || eventName === 'issue_comment') return onIssue(run);
  if (inputs.status && SWEEP_EVENTS.includes(eventName))
    return (await import('./run-sweep.js')).runSweep(sharingReads(run));
  if (PULL_REQUEST_EVENTS.includes(eventName)) return onPullRequest(run);
  log(`Proofgate has nothing to do on a ${eventName} event.`);
}

main().catch((error: unknown) => setFailed(plainText(describeGitHubError(error) ?? messageOf(error))));
