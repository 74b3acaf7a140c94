import { canWrite } from '../../github/permissions.js';
import type { Repository } from '../../github/repository.js';
import type { Requirement } from '../rules/requirements/definition.js';
import type { LoadedPullRequest } from './load.js';

function approversOf({ reviews, pullRequest }: LoadedPullRequest): string[] {
  const verdicts = reviews.filter(
    ({ state, author }) =>
      !author.isBot && author.login !== pullRequest.author?.login && state !== 'COMMENTED' && state !== 'PENDING',
  );
  const latest = new Map(verdicts.map(({ author, state }) => [author.login, state]));
  return [...latest].filter(([, state]) => state === 'APPROVED').map(([login]) => login);
}

export interface Approvals {
  approvers: string[];
  /** Name the approvals that could not be checked, and so do not count. */
  notes: string[];
}

/** Anyone can approve a public pull request, so access is looked up, but only where an approval would count. */
export async function loadApprovers(
  repo: Repository,
  loaded: LoadedPullRequest,
  requirements: () => Requirement[],
): Promise<Approvals> {
  const approvers = approversOf(loaded);
  if (approvers.length === 0 || !requirements().some(({ approvals }) => approvals)) return { approvers: [], notes: [] };
  const access = await Promise.all(approvers.map((login) => canWrite(repo, login)));
  const unchecked = approvers.filter((_, at) => access[at] === undefined);
  return {
    approvers: approvers.filter((_, at) => access[at]),
    notes: unchecked.map(
      (login) => `The approval by \`${login}\` is unchecked: GitHub would not say what access they have.`,
    ),
  };
}
