import type { NumberedIssue } from '../model/issue.js';
import type { LinkedThing } from '../model/pull-request-facts.js';
import { unlessGone } from './errors.js';
import { toNumberedIssue } from './issues.js';
import { fullName, PAGE_SIZE, type Repository } from './repository.js';

export interface LinkTarget extends NumberedIssue {
  isPullRequest: boolean;
  /** `owner/repo`, where that is not the repository that was asked. */
  elsewhere?: string;
  isPrivate?: boolean;
}

interface Row {
  number: number;
  repository_url?: string;
  repository?: { private?: boolean };
  pull_request?: unknown;
}

const toTarget = (row: Row): LinkTarget => ({ ...toNumberedIssue(row), isPullRequest: Boolean(row.pull_request) });

/** The `owner/repo` in an address of the API, unless it is this repository. */
export function otherRepositoryIn(repo: Repository, url: string | undefined): string | undefined {
  const name = /\/repos\/([^/]+\/[^/]+)/.exec(url ?? '')?.[1];
  return name?.toLowerCase() === fullName(repo).toLowerCase() ? undefined : name;
}

/** What `#n` points to, be it an issue or a pull request. */
export async function getLinkTarget({ api, slug }: Repository, number: number): Promise<LinkTarget | undefined> {
  const response = await unlessGone(api.rest.issues.get({ ...slug, issue_number: number }));
  return response && { ...toTarget(response.data), number };
}

/** What a pull request's `#n` leads to. GitHub redirects a transferred issue to its new home. */
export async function lookUpIssue(repo: Repository, number: number): Promise<LinkedThing> {
  const row = (await unlessGone(repo.api.rest.issues.get({ ...repo.slug, issue_number: number })))?.data;
  if (!row) return { target: 'nothing' };
  if (row.pull_request) return { target: 'pull-request' };
  if (row.number !== number || otherRepositoryIn(repo, row.repository_url)) return { target: 'elsewhere' };
  const assignees = (row.assignees ?? [row.assignee]).flatMap((user) => user?.login ?? []);
  return { target: 'issue', issue: toNumberedIssue(row), assignees };
}

export async function* listLinkTargets({ api, slug }: Repository): AsyncGenerator<LinkTarget> {
  const pages = api.paginate.iterator(api.rest.issues.listForRepo, { ...slug, state: 'all', per_page: PAGE_SIZE });
  for await (const { data } of pages) yield* data.map(toTarget);
}

const RELATIONS = {
  blockedBy: ['listDependenciesBlockedBy', (issue: NumberedIssue) => issue.dependencies?.blockedBy],
  blocking: ['listDependenciesBlocking', (issue: NumberedIssue) => issue.dependencies?.blocking],
  subIssues: ['listSubIssues', (issue: NumberedIssue) => issue.subIssues?.total],
} as const;

/** GitHub's own relations, also to other repositories. No request is made where the issue's summary says there are none. */
export async function listRelated(
  repo: Repository,
  issue: NumberedIssue,
  relation: keyof typeof RELATIONS,
): Promise<LinkTarget[]> {
  const [method, countOf] = RELATIONS[relation];
  if (countOf(issue) === 0) return [];
  const { api, slug } = repo;
  // An older Enterprise Server has no such routes.
  const rows = await unlessGone(
    api.paginate(api.rest.issues[method], { ...slug, issue_number: issue.number, per_page: PAGE_SIZE }),
  );
  return (rows ?? []).map((row: Row) => ({
    ...toTarget(row),
    elsewhere: otherRepositoryIn(repo, row.repository_url),
    isPrivate: row.repository?.private,
  }));
}
