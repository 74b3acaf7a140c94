import { toCommit } from '../model/api-shapes.js';
import type { Commit } from '../model/pull-request.js';
import { PAGE_SIZE, type Repository } from './repository.js';

/** GitHub lists no more, and does not say that it stopped. */
const MAX_LISTED = 250;

/** A pull request's commits with their messages and signatures, oldest first. */
export async function listWholeCommits(
  { api, slug }: Repository,
  number: number,
): Promise<{ listed: Commit[]; isWhole: boolean }> {
  const rows = await api.paginate(api.rest.pulls.listCommits, { ...slug, pull_number: number, per_page: PAGE_SIZE });
  return { listed: rows.map(toCommit), isWhole: rows.length > 0 && rows.length < MAX_LISTED };
}
