import { needsOf } from '../config/requirements/facts-needed.js';
import type { Config } from '../config/schema.js';
import { isForbidden, isGone, isOutcomeUnknown } from '../github/errors.js';
import { lookUpIssue } from '../github/issue-links.js';
import { permissionOf } from '../github/permissions.js';
import { listWholeCommits } from '../github/pull-request-commits.js';
import { fullName, type Repository } from '../github/repository.js';
import { parseDocument } from '../markdown/document.js';
import { type IssueReference, issuesClosedBy, referencesIn, withLinksSpelledOut } from '../markdown/references.js';
import type { PullRequest } from '../model/pull-request.js';
import type { IssueLink, PullRequestFacts } from '../model/pull-request-facts.js';
import { linkingTexts, obviousLink } from './rules/house/links.js';

export type HouseFacts = Pick<PullRequestFacts, 'fromGitHub' | 'authorPermission' | 'commits' | 'issueLinks'> &
  Required<Pick<PullRequestFacts, 'linkedIssues'>>;

interface Subject extends PullRequest {
  number: number;
}

/** Gives `undefined` where the fact cannot be read. */
type Attempt = <T>(request: Promise<T>) => Promise<T | undefined>;

const MAX_LOOK_UPS = 5;

function attempter(isRetried: boolean): Attempt {
  return (request) =>
    request.catch((error: unknown) => {
      if (isForbidden(error) || isGone(error) || (!isRetried && isOutcomeUnknown(error))) return undefined;
      throw error;
    });
}

/** Those past the limit stay unchecked. */
function lookUp(
  repo: Repository,
  references: IssueReference[],
  closes: boolean,
  attempt: Attempt,
): Promise<IssueLink[]> {
  const byName = new Map<string, { link: IssueLink; number: number }>();
  for (const reference of references) {
    const link = obviousLink(reference, closes, fullName(repo));
    byName.set(link.name, { link, number: reference.number });
  }
  const asked = [...byName.values()].filter(({ link }) => link.target === 'unchecked').slice(0, MAX_LOOK_UPS);
  return Promise.all(
    [...byName.values()].map(async (each) => {
      const found = asked.includes(each) ? await attempt(lookUpIssue(repo, each.number)) : undefined;
      return { ...each.link, ...found };
    }),
  );
}

async function loadIssueLinks(
  repo: Repository,
  { title, body }: Subject,
  config: Config,
  attempt: Attempt,
): Promise<IssueLink[]> {
  const closing = await lookUp(repo, issuesClosedBy(body), true, attempt);
  if (!needsOf(config).mentionedIssues || closing.some(({ target }) => target === 'issue')) return closing;
  const known = new Set(closing.map(({ name }) => name));
  const mentioned = [...linkingTexts(parseDocument(withLinksSpelledOut(body))), title]
    .flatMap(referencesIn)
    .filter((reference) => !known.has(obviousLink(reference, false, fullName(repo)).name));
  return [...closing, ...(await lookUp(repo, mentioned, false, attempt))];
}

/**
 * The issues that a pull request links to, and whatever else the config's rules need. A fact that no rule needs costs
 * no request. One that GitHub refuses is left unchecked; so is one that it fails to give, unless the caller retries.
 */
export async function loadHouseFacts(
  repo: Repository,
  pullRequest: Subject,
  config: Config,
  { isRetried = false } = {},
): Promise<HouseFacts> {
  const needs = needsOf(config);
  const attempt = attempter(isRetried);
  const { number, author } = pullRequest;
  const [issueLinks, permission, commits] = await Promise.all([
    loadIssueLinks(repo, pullRequest, config, attempt),
    needs.authorPermission ? attempt(permissionOf(repo, author?.login ?? 'ghost')) : undefined,
    needs.commits ? attempt(listWholeCommits(repo, number)) : undefined,
  ]);
  return {
    fromGitHub: true,
    issueLinks,
    linkedIssues: issueLinks.flatMap((link) => (link.closes && link.target === 'issue' ? link.issue : [])),
    authorPermission: needs.authorPermission ? (permission ?? 'unchecked') : undefined,
    commits: needs.commits ? (commits ?? { listed: [], isWhole: false }) : undefined,
  };
}
