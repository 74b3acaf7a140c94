import { isDeepStrictEqual } from 'node:util';
import { canWrite } from '../../github/permissions.js';
import type { Repository } from '../../github/repository.js';
import type { PullRequestFacts } from '../../model/pull-request-facts.js';
import type { PullRequestResult } from '../../model/pull-request-result.js';
import { judgePullRequest } from '../rules/judge.js';
import type { LoadedPullRequest } from './load.js';

function approversOf({ reviews, pullRequest }: LoadedPullRequest): string[] {
  const verdicts = reviews.filter(
    ({ state, author }) =>
      !author.isBot && author.login !== pullRequest.author?.login && state !== 'COMMENTED' && state !== 'PENDING',
  );
  const latest = new Map(verdicts.map(({ author, state }) => [author.login, state]));
  return [...latest].filter(([, state]) => state === 'APPROVED').map(([login]) => login);
}

/** Anyone can approve a public pull request, so access is looked up, but only where an approval would count. */
export async function judgeWithApprovals(
  repo: Repository,
  loaded: LoadedPullRequest,
  facts: PullRequestFacts,
): Promise<PullRequestResult> {
  const judge = (approvers: string[]): PullRequestResult =>
    judgePullRequest(loaded.pullRequest, loaded.settings, { ...facts, approvers });
  const unapproved = judge([]);
  const approvers = approversOf(loaded);
  if (approvers.length === 0 || isDeepStrictEqual(judge(approvers), unapproved)) return unapproved;
  const access = await Promise.all(approvers.map((login) => canWrite(repo, login)));
  return judge(approvers.filter((_, at) => access[at]));
}
