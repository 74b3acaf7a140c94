import { listCheckRuns } from '../../github/check-runs.js';
import { isForbidden, isGone } from '../../github/errors.js';
import { canWrite } from '../../github/permissions.js';
import type { Repository } from '../../github/repository.js';
import { rerunGateWorkflow } from '../../github/workflow-runs.js';
import type { IssueEvent } from '../../model/issue-event.js';
import { ownCheckRun } from './history.js';
import { runIdOf } from './publish.js';

export interface RerunOptions {
  checkName: string;
  workflow?: string;
}

/** A waiver takes effect at the next run, so a maintainer's `/waive` starts one. Says what happened, if anything did. */
export async function rerunForWaiver(
  repo: Repository,
  event: IssueEvent,
  options: RerunOptions,
): Promise<string | undefined> {
  const { comment, number } = event;
  if (!comment) return undefined;
  if (!(await canWrite(repo, comment.author.login)))
    return `${comment.author.login} has no write access, so the waiver has no effect.`;
  try {
    const { sha } = (await repo.api.rest.pulls.get({ ...repo.slug, pull_number: number })).data.head;
    const runId = runIdOf(ownCheckRun(await listCheckRuns(repo, sha), options.checkName)?.externalId);
    if (await rerunGateWorkflow(repo, sha, { runId, name: options.workflow }))
      return "Re-running the pull request's job to apply the waiver.";
  } catch (error) {
    if (!isForbidden(error) && !isGone(error)) throw error;
  }
  return "Re-run the pull request's job to apply the waiver. Doing so from here needs `actions: write` and a run that has ended.";
}
