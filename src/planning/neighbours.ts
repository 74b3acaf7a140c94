import type { Config } from '../config/schema.js';
import { getLinkTarget, listRelated, otherRepositoryIn } from '../github/issue-links.js';
import type { Repository } from '../github/repository.js';
import type { NumberedIssue } from '../model/issue.js';
import { findDependants } from './blockers.js';

// Closing or reopening an issue or a pull request changes the status of those that wait for it.

interface Neighbour {
  number: number;
  /** `owner/repo`, where it is in another repository. */
  elsewhere?: string;
}

function parentOf(repo: Repository, { parentUrl }: NumberedIssue): Neighbour[] {
  const number = Number(parentUrl?.split('/').at(-1));
  return number > 0 ? [{ number, elsewhere: otherRepositoryIn(repo, parentUrl) }] : [];
}

/** An issue's dependants and parent in its own repository. */
export async function neighboursAtHome(
  repo: Repository,
  issue: NumberedIssue,
  { planning }: Config,
): Promise<number[]> {
  const parents = planning.completion ? parentOf(repo, issue).filter(({ elsewhere }) => !elsewhere) : [];
  const dependants = planning.dependencies ? await findDependants(repo, issue) : [];
  return [...new Set([...dependants, ...parents.map(({ number }) => number)])];
}

/** Those in other repositories, whose own configs say whether it matters. */
export async function neighboursElsewhere(repo: Repository, number: number): Promise<Required<Neighbour>[]> {
  const issue = await getLinkTarget(repo, number);
  if (!issue) return [];
  const all = [...parentOf(repo, issue), ...(await listRelated(repo, issue, 'blocking'))];
  return all.flatMap((each) => (each.elsewhere ? { number: each.number, elsewhere: each.elsewhere } : []));
}

export async function dependantsOfPullRequest(
  repo: Repository,
  number: number,
  { planning }: Config,
): Promise<number[]> {
  const pullRequest = planning.dependencies ? await getLinkTarget(repo, number) : undefined;
  return pullRequest ? findDependants(repo, pullRequest) : [];
}
