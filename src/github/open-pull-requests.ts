import { toChangedFile } from '../model/api-shapes.js';
import { messageOf } from '../model/errors.js';
import type { ChangedFile } from '../model/pull-request.js';
import { ifPermitted, statusOf, unlessGone } from './errors.js';
import { otherRepositoryIn } from './issue-links.js';
import { PAGE_SIZE, type Repository } from './repository.js';

export async function listFiles({ api, slug }: Repository, number: number): Promise<ChangedFile[]> {
  const rows = await api.paginate(api.rest.pulls.listFiles, { ...slug, pull_number: number, per_page: PAGE_SIZE });
  return rows.map(toChangedFile);
}

/** GitHub refuses to make some diffs, with a 422 or a 500, however often it is asked. */
function unlessNoDiff(error: unknown): undefined {
  if (statusOf(error) === 422 || /diff is taking too long/.test(messageOf(error))) return undefined;
  throw error;
}

/** The first hundred files, which are enough to compare it by and cost one request. None if it is gone or has no diff. */
export async function listFirstFiles({ api, slug }: Repository, number: number): Promise<ChangedFile[]> {
  const request = api.rest.pulls.listFiles({ ...slug, pull_number: number, per_page: PAGE_SIZE });
  const response = await unlessGone(request).catch(unlessNoDiff);
  return response?.data.map(toChangedFile) ?? [];
}

/** The first hundred commits, in one request. */
export async function listFirstCommits({ api, slug }: Repository, number: number): Promise<string[]> {
  const response = await unlessGone(api.rest.pulls.listCommits({ ...slug, pull_number: number, per_page: PAGE_SIZE }));
  return response?.data.map(({ sha }) => sha) ?? [];
}

/** The open pull requests of this repository that mention an issue, among its first hundred events. */
export async function listMentioning(
  repo: Repository,
  issue: number,
): Promise<{ number: number; title: string; body: string }[]> {
  const query = { ...repo.slug, issue_number: issue, per_page: PAGE_SIZE };
  const response = await ifPermitted(unlessGone(repo.api.rest.issues.listEventsForTimeline(query)));
  return (response?.data ?? []).flatMap((event) => {
    const source = 'source' in event ? event.source.issue : undefined;
    if (!source?.pull_request || source.state !== 'open' || otherRepositoryIn(repo, source.repository_url)) return [];
    return { number: source.number, title: source.title, body: source.body ?? '' };
  });
}

export async function isStillOpen({ api, slug }: Repository, number: number): Promise<boolean> {
  return (await unlessGone(api.rest.pulls.get({ ...slug, pull_number: number })))?.data.state === 'open';
}
