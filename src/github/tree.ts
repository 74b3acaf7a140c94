import { isGone, statusOf } from './errors.js';
import type { Repository } from './repository.js';

const EMPTY_REPOSITORY = 409;

/** The files of the default branch, in one request. GitHub stops at 100,000 entries. */
export async function listTree({ api, slug }: Repository): Promise<string[]> {
  try {
    const { data } = await api.rest.git.getTree({ ...slug, tree_sha: 'HEAD', recursive: '1' });
    return data.tree.flatMap(({ type, path }) => (type === 'blob' && path ? [path] : []));
  } catch (error) {
    if (isGone(error) || statusOf(error) === EMPTY_REPOSITORY) return [];
    throw error;
  }
}
