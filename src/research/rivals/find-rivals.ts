import type { Config } from '../../config/schema.js';
import { unlessGone } from '../../github/errors.js';
import { listFirstCommits, listFirstFiles, listMentioning } from '../../github/open-pull-requests.js';
import { getPullRequestWithoutFiles, listRecentPullRequests } from '../../github/pull-requests.js';
import { fullName, PAGE_SIZE, type Repository } from '../../github/repository.js';
import { isInRepository, issuesClosedBy } from '../../markdown/references.js';
import type { Rival } from '../../model/pull-request-result.js';
import type { Outline, Sketch } from '../../model/sketch.js';
import { rivalsAmong } from '../rules/rivals/compare.js';
import { type NumberedPullRequest, outlineOf } from '../rules/rivals/outline.js';
import { shortlist } from '../rules/rivals/shortlist.js';
import { changeOf, sketchOf } from '../rules/rivals/sketch.js';

/** Gives the open pull requests that are worth comparing with this one. */
export type RivalSource = (sketch: Sketch, config: Config) => Promise<Sketch[]>;

/** With the listing and the pull request's own commits, that makes eight. */
const REQUESTS_FOR_OTHERS = 6;
const MAX_UNLISTED = 2;

/** In a queue that is longer than its listing, the issue's own timeline knows the older pull requests that close it. */
async function unlistedFor(repo: Repository, issue: number, sketch: Sketch, listed: Outline[]): Promise<number[]> {
  const closesIssue = (text: string): boolean =>
    issuesClosedBy(text).some((each) => each.number === issue && isInRepository(each, fullName(repo)));
  const numbers = (await listMentioning(repo, issue))
    .filter(({ number }) => number < sketch.number && !listed.some((each) => each.number === number))
    .filter(({ title, body }) => closesIssue(title) || closesIssue(body))
    .map(({ number }) => number);
  return [...new Set(numbers)].slice(0, MAX_UNLISTED);
}

/** For the Action and the CLI, which keep no index: the hundred that were updated last, and the diffs of a few. */
export function fetchedRivals(repo: Repository): RivalSource {
  const toOutline = (pullRequest: NumberedPullRequest): Outline =>
    outlineOf({ ...pullRequest, repository: fullName(repo) });
  return async (sketch, config) => {
    const page = await listRecentPullRequests(repo);
    const outlines = page.filter(({ number }) => number < sketch.number).map(toOutline);
    const [issue] = sketch.closes;
    let requestsLeft = REQUESTS_FOR_OTHERS;
    if (page.length === PAGE_SIZE && issue !== undefined) {
      const numbers = await unlistedFor(repo, issue, sketch, outlines);
      const unlisted = await Promise.all(numbers.map((number) => unlessGone(getPullRequestWithoutFiles(repo, number))));
      outlines.push(...unlisted.flatMap((each) => (each?.isOpen ? toOutline(each) : [])));
      requestsLeft -= 1 + numbers.length;
    }
    return Promise.all(
      shortlist(sketch, outlines, requestsLeft).map(async (outline) => ({
        ...outline,
        change: changeOf(await listFirstFiles(repo, outline.number), config),
      })),
    );
  };
}

export function looksForRivals(config: Config): boolean {
  return config.research.rivals && config.severity.rival !== 'off';
}

/** A template's own "Fixes #123" is left in many descriptions that have nothing in common. */
function withoutExamples(sketch: Sketch, templates: string[] = []): Sketch {
  const examples = templates.flatMap(issuesClosedBy).map(({ number }) => number);
  return { ...sketch, closes: sketch.closes.filter((issue) => !examples.includes(issue)) };
}

export async function findRivals(
  repo: Repository,
  pullRequest: NumberedPullRequest & { commitCount?: number; templates?: string[] },
  config: Config,
  source: RivalSource = fetchedRivals(repo),
): Promise<Rival[]> {
  const sketch = withoutExamples(
    sketchOf({ ...pullRequest, repository: fullName(repo) }, config),
    pullRequest.templates,
  );
  const others = await source(sketch, config);
  const rivals = rivalsAmong(sketch, others);
  if (rivals.length === 0 || pullRequest.commitCount === 1) return rivals;
  // A pull request whose commits include another's head is stacked on that one.
  const below = new Set(await listFirstCommits(repo, sketch.number));
  const isBelow = ({ headSha }: Sketch): boolean =>
    headSha !== undefined && headSha !== sketch.headSha && below.has(headSha);
  return rivalsAmong(
    sketch,
    others.filter((other) => !isBelow(other)),
  );
}
