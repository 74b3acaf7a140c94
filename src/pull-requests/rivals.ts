import type { Config } from '../config/schema.js';
import { describeGitHubError } from '../github/errors.js';
import type { Repository } from '../github/repository.js';
import { isListed } from '../model/issue.js';
import type { PullRequest } from '../model/pull-request.js';
import type { Rival } from '../model/pull-request-result.js';
import { findRivals, looksForRivals, type RivalSource } from '../research/index.js';

/** The search never fails a verdict. Where GitHub refuses it, a note says so. */
export async function loadRivals(
  repo: Repository,
  pullRequest: PullRequest & { number: number; templates?: string[] },
  config: Config,
  source?: RivalSource,
): Promise<{ rivals?: Rival[]; notes: string[] }> {
  if (!looksForRivals(config) || pullRequest.isOpen === false) return { notes: [] };
  // Nobody is told of an exempt pull request's rivals, but an index must still learn of it.
  const { 'skip-authors': skipped, 'dependency-bots': bots } = config['pull-requests'];
  if (!source && isListed(pullRequest.author, [...skipped, ...bots])) return { notes: [] };
  try {
    return { rivals: await findRivals(repo, pullRequest, config, source), notes: [] };
  } catch (error) {
    if (describeGitHubError(error) === undefined) throw error;
    return { notes: ['Rivals are unchecked: the other open pull requests could not be read from GitHub.'] };
  }
}
