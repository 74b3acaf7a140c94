import { keepStickyComment, listComments, ownComments } from '../../github/comments.js';
import { ifPermitted, isForbidden, isGone, reasonOf, unlessGone } from '../../github/errors.js';
import { canWrite } from '../../github/permissions.js';
import { getHeadSha } from '../../github/pull-requests.js';
import type { Repository } from '../../github/repository.js';
import { rerunWorkflow, type WorkflowRun } from '../../github/workflow-runs.js';
import type { IssueEvent } from '../../model/issue-event.js';
import { markdownText } from '../../text/escape.js';
import { writeMarker } from '../../text/marker.js';
import { readCheckRuns, readWorkflowRuns } from './check-runs.js';
import { type Gate, ownCheckRun, runsOfGate, writtenInRun } from './gate.js';

// Without `status`, the required check is the gate's job, and only running that job again changes it.

const FAILING = ['failure', 'cancelled', 'timed_out'];
const MAX_RERUNS = 10;
const REFUSAL_MARKER = 'rerun-refused';

const isOnPullRequest = ({ event }: WorkflowRun): boolean => event.startsWith('pull_request');
const hasFailed = ({ conclusion = '' }: WorkflowRun): boolean => FAILING.includes(conclusion);
/** A run for a comment on a line passes whatever the verdict. */
const hasPassed = ({ conclusion, event }: WorkflowRun): boolean =>
  conclusion === 'success' && event !== 'pull_request_review_comment';

/** Gives GitHub's reason, if it refused any. */
async function rerunAll(repo: Repository, ids: number[]): Promise<string | undefined> {
  const refusals = await Promise.all(
    ids.slice(0, MAX_RERUNS).map((id) =>
      rerunWorkflow(repo, id).catch((error: unknown) => {
        if (!isForbidden(error) && !isGone(error)) throw error;
        const reason = reasonOf(error);
        return /not accessible/i.test(reason) ? `${reason}. It needs \`actions: write\`.` : `${reason}.`;
      }),
    ),
  );
  return refusals.find((refusal) => typeof refusal === 'string');
}

/** Re-runs this workflow's earlier runs on a commit where they ended otherwise. Says what happened, if anything did. */
export async function rerunOutdated(
  repo: Repository,
  sha: string,
  gate: Gate,
  failed: boolean,
): Promise<string | undefined> {
  const runs = runsOfGate(await readWorkflowRuns(repo, sha), gate).filter(isOnPullRequest);
  const outdated = runs.filter((run) => run.id !== gate.job?.runId && (failed ? hasPassed : hasFailed)(run));
  if (outdated.length === 0) return undefined;
  const refusal = await rerunAll(
    repo,
    outdated.map(({ id }) => id),
  );
  return refusal
    ? `The pull request's job ended with another verdict, so re-run it. GitHub would not: ${refusal}`
    : "Re-running the pull request's job, which ended with another verdict.";
}

async function runsToWaive(repo: Repository, { number, action }: IssueEvent, gate: Gate): Promise<number[]> {
  const sha = await getHeadSha(repo, number);
  const [checkRuns, runs] = await Promise.all([ifPermitted(readCheckRuns(repo, sha)), readWorkflowRuns(repo, sha)]);
  const last = ownCheckRun(checkRuns, gate);
  const writtenIn = last && writtenInRun(last);
  const ofGate = runsOfGate(runs, gate, [writtenIn]).filter(isOnPullRequest);
  // An edited comment waives nothing, so an edit withdraws a waiver as a deletion does.
  const outdated = ofGate.filter(action === 'created' ? hasFailed : hasPassed);
  if (ofGate.length > 0) return (outdated.length > 0 ? outdated : ofGate.slice(0, 1)).map(({ id }) => id);
  // A fork's run leaves no check run to say which workflow holds the gate.
  const failures = runs.filter(isOnPullRequest).filter(hasFailed);
  if (new Set(failures.map(({ workflowId }) => workflowId)).size === 1) return failures.map(({ id }) => id);
  return writtenIn === undefined ? [] : [writtenIn];
}

/** This run belongs to the default branch, where nobody who waits for the waiver would see its log. */
async function explainOnPullRequest(repo: Repository, number: number, refusal: string): Promise<void> {
  const text =
    `The waivers have changed, but GitHub would not re-run the gate's job: ${markdownText(refusal)} ` +
    'To start a new run, edit the description or push a commit.';
  await keepStickyComment(repo, {
    number,
    marker: REFUSAL_MARKER,
    body: `${writeMarker(REFUSAL_MARKER, { v: 1 })}\n${text}`,
    existing: await ownComments(repo, await listComments(repo, number), REFUSAL_MARKER),
  });
}

/** A waiver takes effect at the next run, so writing or withdrawing one starts a run. Says what happened, if anything did. */
export async function rerunForWaiver(repo: Repository, event: IssueEvent, gate: Gate): Promise<string | undefined> {
  if (!event.comment || gate.postsStatus) return undefined;
  const { login } = event.comment.author;
  const mayWaive = await canWrite(repo, login);
  if (mayWaive === undefined)
    return `GitHub would not say whether ${login} has write access, so the waiver is unchecked.`;
  if (!mayWaive) return `${login} has no write access, so the waiver has no effect.`;
  const ids = (await ifPermitted(unlessGone(runsToWaive(repo, event, gate)))) ?? [];
  if (ids.length === 0)
    return "Re-run the pull request's job, since its waivers have changed. Doing so from here needs `actions: write` and a run that has ended.";
  const refusal = await rerunAll(repo, ids);
  if (!refusal) return "Re-running the pull request's job, since its waivers have changed.";
  await ifPermitted(explainOnPullRequest(repo, event.number, refusal));
  return `Re-run the pull request's job, since its waivers have changed. GitHub would not: ${refusal}`;
}
