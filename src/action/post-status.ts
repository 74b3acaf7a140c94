import { warning } from '@actions/core';
import { describeGitHubError, isForbidden, rateLimitWaitMs } from '../github/errors.js';
import { serverUrl } from '../github/host.js';
import { getHeadSha } from '../github/pull-requests.js';
import { fullName } from '../github/repository.js';
import { listStatuses } from '../github/statuses.js';
import { InputError, messageOf } from '../model/errors.js';
import { isOutdated } from '../pull-requests/live/freshness.js';
import type { CommitTarget } from '../pull-requests/live/load.js';
import { errorStatus, ownStatus, publishStatus, publishVerdict, verdictStatus } from '../pull-requests/live/publish.js';
import { findStanding } from '../pull-requests/live/standing.js';
import { plainText } from '../text/escape.js';
import { conclusionOf, isClearedByIssue, LEFT_ALONE, rerunForIssue, wouldLoseEvidence } from './conclusion.js';
import type { Decided } from './judge.js';
import { judgeOf, type Unjudged } from './judge.js';
import { log } from './output.js';
import { tell } from './report.js';
import type { ActionRun } from './runner.js';

// Runs for one commit overlap, and GitHub keeps whichever status is written last. So a run that finds a newer status
// starts again, and a run that has written checks that its facts still hold.

/** Stopping here is safe: any later change is an event, and starts a run of its own. */
const MAX_ROUNDS = 4;
const CANNOT_REPORT =
  'This token cannot write a check run; that needs `checks: write`. The report is in the job summary.';

export class CannotPost extends InputError {
  constructor() {
    super('This token cannot post the commit status `proofgate/verdict`. Give the job `statuses: write`.');
  }
}

export interface PostOptions {
  /** Write the status even if it would be the same, so that its date shows that the pull request was looked at. */
  renew?: boolean;
}

function runUrl({ repo, gate }: ActionRun): string | undefined {
  return gate.job?.runId ? `${serverUrl()}/${fullName(repo)}/actions/runs/${gate.job.runId}` : undefined;
}

async function wasWrittenSince(run: ActionRun, { commit }: Decided): Promise<boolean> {
  const { sha, statuses } = commit.worst.ci;
  if (!statuses) return false;
  run.forgetReads();
  return ownStatus(await listStatuses(run.repo, sha))?.id !== ownStatus(statuses)?.id;
}

/** The status goes last, since a label or a comment updates the pull request, which the sweep would take for an edit. */
async function write(run: ActionRun, { commit, standing }: Decided, { renew }: PostOptions): Promise<void> {
  const { repo, gate, inputs } = run;
  const { ci } = commit.worst;
  const conclusion = conclusionOf(inputs, commit, standing);
  const reportUrl = await publishVerdict(repo, commit, { gate, standing, conclusion });
  if (!reportUrl) log(CANNOT_REPORT);
  // The verdict must not depend on a label.
  await tell(run, { commit, standing }, reportUrl).catch((error: unknown) =>
    warning(plainText(`The label or the comment was not updated. ${describeGitHubError(error) ?? messageOf(error)}`)),
  );
  const status = verdictStatus(commit, standing, reportUrl ?? runUrl(run));
  const shown = inputs.neverFails ? { ...status, state: 'success' as const } : status;
  await publishStatus(repo, renew ? { ...ci, statuses: [] } : ci, shown).catch((error: unknown) => {
    throw isForbidden(error) ? new CannotPost() : error;
  });
}

function changesState({ commit, standing }: Decided): boolean {
  return ownStatus(commit.worst.ci.statuses)?.state !== standing.state;
}

/** Whether the awaited workflow has ended meanwhile. The run that its end started may already have written, so none would follow. */
async function waitIsOver({ repo, gate, inputs }: ActionRun, { commit, standing }: Decided): Promise<boolean> {
  if (standing.state !== 'pending' || standing.awaited.checks.length > 0) return false;
  return (await findStanding(repo, commit, { gate, threshold: inputs.threshold })).state !== 'pending';
}

function countWrites({ repo }: ActionRun): () => number {
  let writes = 0;
  repo.api.hook.after('request', (_, { method }) => {
    if (method !== 'GET') writes++;
  });
  return () => writes;
}

async function judgeAndWrite(
  run: ActionRun,
  target: CommitTarget,
  options: PostOptions,
  onDecided: (decided: Decided) => void,
): Promise<Unjudged | undefined> {
  const { repo, gate, inputs } = run;
  const judge = judgeOf(run, target);
  const writes = countWrites(run);
  for (let round = 1; ; round++) {
    const commit = await judge();
    if ('reason' in commit) return commit;
    const decided = { commit, standing: await findStanding(repo, commit, { gate, threshold: inputs.threshold }) };
    onDecided(decided);
    if (inputs.dryRun) return undefined;
    const wasRed = ownStatus(commit.worst.ci.statuses)?.state === 'failure';
    if (wouldLoseEvidence(run, commit) && (wasRed || isClearedByIssue(run, commit))) {
      if (wasRed) await rerunForIssue(run, commit);
      return void log(LEFT_ALONE);
    }
    const isLast = round === MAX_ROUNDS;
    if (!isLast && changesState(decided) && (await wasWrittenSince(run, decided))) continue;
    const writesBefore = writes();
    await write(run, decided, options);
    if (writes() === writesBefore || isLast) return undefined;
    if (!(await isOutdated(repo, commit, decided.standing, gate)) && !(await waitIsOver(run, decided)))
      return undefined;
  }
}

/** A verdict from before must not stand on a pull request that could not be judged now. */
async function postError(run: ActionRun, target: CommitTarget, error: unknown, startedAt: number): Promise<void> {
  const { repo } = run;
  const sha = target.groupSha ?? target.headSha ?? (await getHeadSha(repo, target.numbers[0]));
  const statuses = await listStatuses(repo, sha).catch(() => undefined);
  const last = ownStatus(statuses);
  if (Date.parse(last?.writtenAt ?? '') > startedAt) return;
  // With the same link, the same error is not written twice.
  const url = last?.state === 'error' ? last.url : runUrl(run);
  await publishStatus(repo, { sha, statuses }, errorStatus(error, url));
}

/** Brings `proofgate/verdict` up to date on one commit. `onDecided` hears of each judgement, before it is written. */
export async function postStatus(
  run: ActionRun,
  target: CommitTarget,
  onDecided: (decided: Decided) => void,
  options: PostOptions = {},
): Promise<Unjudged | undefined> {
  const startedAt = Date.now();
  try {
    return await judgeAndWrite(run, target, options, onDecided);
  } catch (error) {
    const canSayWhy = !run.inputs.dryRun && !(error instanceof CannotPost) && rateLimitWaitMs(error) === undefined;
    // The first error is the one worth telling.
    if (canSayWhy) await postError(run, target, error, startedAt).catch(() => {});
    throw error;
  }
}
