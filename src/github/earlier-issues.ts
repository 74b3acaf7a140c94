import type { Issue, NumberedIssue } from '../model/issue.js';
import { toNumberedIssue } from './issues.js';
import { readBotLabels } from './label-history.js';
import { fullName, PAGE_SIZE, type Repository } from './repository.js';

/** GitHub allows five operators, and 256 characters beside the qualifiers. */
const MAX_SEARCH_WORDS = 6;
const MAX_SEARCH_WORD_CHARS = 35;
const PAGES_WITHOUT_SEARCH = [2, 3];
const LABELLED_PAGES = 10;
const EVENT_PAGES = 20;

interface Row {
  number: number;
  pull_request?: unknown;
  repository_url?: string;
}

async function listPage({ api, slug }: Repository, page: number): Promise<{ rows: Row[]; isLast: boolean }> {
  const { data, headers } = await api.rest.issues.listForRepo({ ...slug, state: 'all', per_page: PAGE_SIZE, page });
  return { rows: data, isLast: data.length < PAGE_SIZE && !headers.link?.includes('rel="next"') };
}

async function search(repo: Repository, words: string[], createdBy?: string): Promise<Row[]> {
  const usable = words.filter((word) => word.length <= MAX_SEARCH_WORD_CHARS).slice(0, MAX_SEARCH_WORDS);
  if (usable.length === 0) return [];
  const age = createdBy ? ` created:<=${createdBy.slice(0, 10)}` : '';
  const { data } = await repo.api.rest.search.issuesAndPullRequests({
    // Without the brackets, each word after an OR is searched for in all of GitHub (cli/cli#11774).
    q: `repo:${fullName(repo)} is:issue${age} ( ${usable.join(' OR ')} )`,
    advanced_search: 'true',
    per_page: PAGE_SIZE,
    // Search has a small rate limit of its own, and a suggestion is not worth waiting for.
    request: { once: true },
  });
  const home = `/repos/${fullName(repo)}`.toLowerCase();
  return data.items.filter((row: Row) => row.repository_url?.toLowerCase().endsWith(home) ?? true);
}

async function olderPages(repo: Repository): Promise<Row[]> {
  const pages = await Promise.allSettled(PAGES_WITHOUT_SEARCH.map((page) => listPage(repo, page)));
  return pages.flatMap((page) => (page.status === 'fulfilled' ? page.value.rows : []));
}

/**
 * The newest issues, which the search index may not have yet, and older ones that hold one of `words`.
 * That is one request in a small repository, two in a large one, and four where search is refused.
 */
export async function fetchEarlierIssues(repo: Repository, issue: Issue, words: string[]): Promise<NumberedIssue[]> {
  const { rows, isLast } = await listPage(repo, 1);
  const isOld = rows.every(({ number }) => number > (issue.number ?? Number.POSITIVE_INFINITY));
  const older = isLast
    ? []
    : await search(repo, words, isOld ? issue.createdAt : undefined).catch(() => olderPages(repo));
  // The listing comes last, so that its fresher copy of an issue replaces the search's.
  return [...older, ...rows].filter((row) => !row.pull_request).map(toNumberedIssue);
}

/** The issues among the 1,000 newest issues and pull requests, as far back as 2,000 events tell who labelled them. */
export async function fetchLabelledIssues(repo: Repository): Promise<NumberedIssue[]> {
  const issues: NumberedIssue[] = [];
  for (let page = 1; page <= LABELLED_PAGES; page++) {
    const { rows, isLast } = await listPage(repo, page);
    issues.push(...rows.filter((row) => !row.pull_request).map(toNumberedIssue));
    if (isLast) break;
  }
  const { botLabels, unreadBefore = '' } = await readBotLabels(repo, issues.at(-1)?.createdAt, EVENT_PAGES);
  return issues
    .filter(({ createdAt = '' }) => createdAt >= unreadBefore)
    .map((issue) => ({ ...issue, botLabels: botLabels.get(issue.number) }));
}
