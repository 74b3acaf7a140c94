import { CI_EVENTS, type CommitEvent, toCommitEvent } from '../github/commit-events.js';
import { ifPermitted } from '../github/errors.js';
import { compareFiles, findPullRequestsByHead, getHeadSha } from '../github/pull-requests.js';
import { objectOr, stringOr } from '../model/api-shapes.js';
import { InputError } from '../model/errors.js';
import type { ChangedFile } from '../model/pull-request.js';
import { readCheckRuns } from '../pull-requests/live/check-runs.js';
import { ownCheckRun, readStamp, STATUS_CONTEXT } from '../pull-requests/live/gate.js';
import type { CommitTarget } from '../pull-requests/live/load.js';
import type { EvidenceFiles } from '../pull-requests/local-evidence.js';
import type { ActionRun } from './runner.js';

/** On these, `GITHUB_SHA` is the merge that CI tested, and reports number its lines. */
export const TEST_MERGE_EVENTS = ['pull_request', 'pull_request_review', 'pull_request_review_comment', 'merge_group'];
/** A workflow that a review started has ended. That is how a run with a write token hears of a review on a fork. */
export function isRelayedReview({ payload, inputs }: ActionRun): boolean {
  return inputs.status && objectOr(payload.workflow_run).event === 'pull_request_review';
}

/** A workflow that listens to all workflows and statuses hears of its own too. */
export function isEchoOfGate(run: ActionRun): boolean {
  const { payload, gate } = run;
  if (payload.context === STATUS_CONTEXT) return true;
  const name = stringOr(objectOr(payload.workflow_run).name);
  return name !== undefined && name === gate.job?.workflowName && !isRelayedReview(run);
}

export function isFromFork({ payload }: ActionRun): boolean {
  const headRepository = objectOr(objectOr(objectOr(payload.pull_request).head).repo);
  return headRepository.full_name !== objectOr(payload.repository).full_name;
}

export function hasEvidenceOfItsOwn({ inputs }: ActionRun): boolean {
  return inputs.prove || inputs.reports.length + inputs.findings.length > 0;
}

/** Only the gate's own check run says that a status or a suite is on a merge queue's commit. */
async function withPullRequests({ repo, gate }: ActionRun, event: CommitEvent): Promise<CommitEvent> {
  if (!event.sha || event.numbers.length > 0) return event;
  const numbers = await findPullRequestsByHead(repo, event.sha);
  if (numbers.length > 0 || !gate.postsStatus) return { ...event, numbers };
  const { inQueue, pulls } = readStamp(ownCheckRun(await ifPermitted(readCheckRuns(repo, event.sha)), gate));
  return inQueue ? { ...event, numbers: pulls, inQueue } : event;
}

/** What to judge; `undefined` where CI reports on a commit that heads no open pull request. */
export async function findSubject(run: ActionRun): Promise<CommitTarget | undefined> {
  const { eventName, payload, inputs } = run;
  const isOfCi = CI_EVENTS.includes(eventName);
  const told = toCommitEvent(eventName, payload);
  const { sha, numbers, baseRef, previousSha, inQueue, editedReviews } = isOfCi
    ? await withPullRequests(run, told)
    : told;
  const [first, ...others] = numbers;
  if (first === undefined) {
    if (isOfCi) return undefined;
    throw new InputError(`The ${eventName} event names no pull request.`);
  }
  const target: CommitTarget = { numbers: [first, ...others], baseRef, editedReviews, configPath: inputs.config };
  if (inQueue) return { ...target, groupSha: sha };
  return {
    ...target,
    headSha: sha,
    previousSha,
    // Reading comments only if there are any saves a request and can add a round trip, which suits a push and CI's events.
    uncommented: isOfCi || (previousSha !== undefined && objectOr(payload.pull_request).comments === 0),
    // If someone pushes while the gate runs, the result goes on the older commit, because the evidence came from it.
    pinned: hasEvidenceOfItsOwn(run),
  };
}

/** Reports and a checkout belong to one commit, so they count only where the run is tied to that commit. */
export const hasOwnCommit = ({ pinned, groupSha }: CommitTarget): boolean => pinned === true || groupSha !== undefined;

export function evidenceFiles({ repo, inputs, workspace, eventName }: ActionRun, target: CommitTarget): EvidenceFiles {
  if (!hasOwnCommit(target)) return { reports: [], baseline: [], findings: [], cwd: workspace };
  const { reports, baseline, findings } = inputs;
  const head = target.headSha;
  const tested = TEST_MERGE_EVENTS.includes(eventName) ? process.env.GITHUB_SHA : undefined;
  const mergeChanges = async (): Promise<ChangedFile[]> =>
    compareFiles(repo, head ?? (await getHeadSha(repo, target.numbers[0])), tested ?? '');
  return {
    reports,
    baseline,
    findings,
    cwd: workspace,
    mergeChanges: tested && tested !== head ? mergeChanges : undefined,
  };
}
