import { toActor, toChangedFile, toComment, toPullRequest } from '../model/api-shapes.js';
import type { Comment } from '../model/issue.js';
import type { ChangedFile, PullRequest } from '../model/pull-request.js';
import { unlessGone } from './errors.js';
import { MAX_BODY_CHARS } from './limits.js';
import { PAGE_SIZE, type Repository } from './repository.js';

export interface LivePullRequest extends PullRequest {
  number: number;
  headSha: string;
  baseRef: string;
  baseSha: string;
  isOpen: boolean;
  isDraft: boolean;
  updatedAt?: string;
  commitCount: number;
  commentCount?: number;
}

export interface Review extends Comment {
  state: string;
  commit?: string;
}

export async function getPullRequestWithoutFiles({ api, slug }: Repository, number: number): Promise<LivePullRequest> {
  const { data } = await api.rest.pulls.get({ ...slug, pull_number: number });
  return {
    ...toPullRequest(data),
    number,
    headSha: data.head.sha,
    baseRef: data.base.ref,
    baseSha: data.base.sha,
    isOpen: data.state !== 'closed',
    isDraft: data.draft === true,
    updatedAt: data.updated_at,
    commitCount: data.commits,
    commentCount: data.comments,
  };
}

export async function getPullRequest(repo: Repository, number: number): Promise<LivePullRequest> {
  const { api, slug } = repo;
  const [pullRequest, files] = await Promise.all([
    getPullRequestWithoutFiles(repo, number),
    api.paginate(api.rest.pulls.listFiles, { ...slug, pull_number: number, per_page: PAGE_SIZE }),
  ]);
  return { ...pullRequest, files: files.map(toChangedFile) };
}

export async function listReviews({ api, slug }: Repository, number: number): Promise<Review[]> {
  const rows = await api.paginate(api.rest.pulls.listReviews, { ...slug, pull_number: number, per_page: PAGE_SIZE });
  return rows.map((row) => ({
    ...toComment(row),
    author: toActor(row.user),
    state: row.state,
    commit: row.commit_id ?? undefined,
  }));
}

/** Oldest first. */
export async function listCommits(
  { api, slug }: Repository,
  number: number,
): Promise<{ sha: string; date?: string }[]> {
  const rows = await api.paginate(api.rest.pulls.listCommits, { ...slug, pull_number: number, per_page: PAGE_SIZE });
  return rows.map(({ sha, commit }) => ({ sha, date: commit?.committer?.date }));
}

/** As a listing shows one: without its files. */
export type ListedPullRequest = PullRequest & Pick<LivePullRequest, 'number' | 'headSha' | 'baseRef' | 'updatedAt'>;

/** The open pull requests, the last updated first, a page at a time. */
export async function* listOpenPullRequests({ api, slug }: Repository): AsyncGenerator<ListedPullRequest[]> {
  const query = { ...slug, state: 'open', sort: 'updated', direction: 'desc', per_page: PAGE_SIZE } as const;
  for await (const { data } of api.paginate.iterator(api.rest.pulls.list, query)) {
    yield data.map((row) => ({
      // One description that is over the limit must not keep the others from being listed.
      ...toPullRequest({ ...row, body: row.body?.slice(0, MAX_BODY_CHARS) }),
      number: row.number,
      headSha: row.head.sha,
      baseRef: row.base.ref,
      updatedAt: row.updated_at,
    }));
  }
}

/** The 100 open pull requests that were last updated. */
export async function listRecentPullRequests(repo: Repository): Promise<ListedPullRequest[]> {
  for await (const page of listOpenPullRequests(repo)) return page;
  return [];
}

/** Sorted by their last update, the pull requests of a recent commit are well within this many. */
const MAX_PAGES_SEARCHED = 5;

/** Events name no pull request for a fork's commit, so it has to be found by its head. Several can share one. */
export async function findPullRequestsByHead(repo: Repository, sha: string): Promise<number[]> {
  let searched = 0;
  for await (const page of listOpenPullRequests(repo)) {
    const numbers = page.filter(({ headSha }) => headSha === sha).map(({ number }) => number);
    if (numbers.length > 0 || ++searched === MAX_PAGES_SEARCHED) return numbers;
  }
  return [];
}

export async function getHeadSha({ api, slug }: Repository, number: number): Promise<string> {
  return (await api.rest.pulls.get({ ...slug, pull_number: number })).data.head.sha;
}

/** The first 300 files that `to` changes since `from`; none if a commit is gone. */
export async function compareFiles({ api, slug }: Repository, from: string, to: string): Promise<ChangedFile[]> {
  // The page size limits the commits, and not the files.
  const request = api.rest.repos.compareCommitsWithBasehead({ ...slug, basehead: `${from}...${to}`, per_page: 1 });
  return (await unlessGone(request))?.data.files?.map(toChangedFile) ?? [];
}
