import type { Config } from '../../config/schema.js';
import { listFirstCommits, listFirstFiles } from '../../github/open-pull-requests.js';
import { listRecentPullRequests } from '../../github/pull-requests.js';
import { fullName, type Repository } from '../../github/repository.js';
import type { Rival } from '../../model/pull-request-result.js';
import type { Sketch } from '../../model/sketch.js';
import { rivalsAmong } from '../rules/rivals/compare.js';
import { type NumberedPullRequest, outlineOf } from '../rules/rivals/outline.js';
import { shortlist } from '../rules/rivals/shortlist.js';
import { changeOf, sketchOf } from '../rules/rivals/sketch.js';

/** Gives the open pull requests that are worth comparing with this one. */
export type RivalSource = (sketch: Sketch, config: Config) => Promise<Sketch[]>;

/** With the listing and the pull request's own commits, that makes eight requests. */
const MAX_DIFFS_FETCHED = 6;

/** For the Action and the CLI, which keep no index: the hundred that were updated last, and the diffs of a few. */
export function fetchedRivals(repo: Repository): RivalSource {
  return async (sketch, config) => {
    const listed = (await listRecentPullRequests(repo))
      .filter(({ number }) => number < sketch.number)
      .map((pullRequest) => outlineOf({ ...pullRequest, repository: fullName(repo) }));
    return Promise.all(
      shortlist(sketch, listed, MAX_DIFFS_FETCHED).map(async (outline) => ({
        ...outline,
        change: changeOf(await listFirstFiles(repo, outline.number), config),
      })),
    );
  };
}

export function looksForRivals(config: Config): boolean {
  return config.research.rivals && config.severity.rival !== 'off';
}

export async function findRivals(
  repo: Repository,
  pullRequest: NumberedPullRequest & { commitCount?: number },
  config: Config,
  source: RivalSource = fetchedRivals(repo),
): Promise<Rival[]> {
  const sketch = sketchOf({ ...pullRequest, repository: fullName(repo) }, config);
  const others = await source(sketch, config);
  const rivals = rivalsAmong(sketch, others);
  if (rivals.length === 0 || pullRequest.commitCount === 1) return rivals;
  // One that has another's head below its own is stacked on it.
  const below = new Set(await listFirstCommits(repo, sketch.number));
  const isBelow = ({ headSha }: Sketch): boolean =>
    headSha !== undefined && headSha !== sketch.headSha && below.has(headSha);
  return rivalsAmong(
    sketch,
    others.filter((other) => !isBelow(other)),
  );
}
