import { toComment } from '../model/api-shapes.js';
import type { Comment } from '../model/issue.js';
import { hasMarker } from '../text/marker.js';
import { normaliseText } from '../text/text.js';
import { unlessGone } from './errors.js';
import { PAGE_SIZE, type Repository } from './repository.js';
import { writeOnce } from './write-once.js';

export async function listComments({ api, slug }: Repository, number: number): Promise<Comment[]> {
  const rows = await api.paginate(api.rest.issues.listComments, { ...slug, issue_number: number, per_page: PAGE_SIZE });
  return rows.map(toComment);
}

export async function getComment({ api, slug }: Repository, id: number): Promise<Comment | undefined> {
  const response = await unlessGone(api.rest.issues.getComment({ ...slug, comment_id: id }));
  return response && toComment(response.data);
}

/** The comments that Proofgate wrote and that bear this marker, oldest first. */
export async function ownComments(repo: Repository, comments: Comment[], marker: string): Promise<Comment[]> {
  const own: Comment[] = [];
  for (const comment of comments) {
    if (hasMarker(comment.body, marker) && (await repo.isOwn(comment))) own.push(comment);
  }
  return own.sort((a, b) => a.id - b.id);
}

/** `body` must bear `marker`, by which the comment is found again when the answer is lost. */
export function createComment(repo: Repository, number: number, marker: string, body: string): Promise<Comment> {
  return writeOnce(
    async () =>
      toComment((await repo.api.rest.issues.createComment({ ...repo.slug, issue_number: number, body })).data),
    async () => (await ownComments(repo, await listComments(repo, number), marker))[0],
  );
}

export interface StickyComment {
  number: number;
  marker: string;
  body: string;
  /** From `ownComments`. */
  existing: Comment[];
  /** No other run can be at work on this issue, so there is no race to clean up after. */
  exclusive?: boolean;
}

/** Leaves exactly one comment with this marker and body, and writes nothing if that is so already. */
export async function keepStickyComment(repo: Repository, sticky: StickyComment): Promise<void> {
  const { number, marker, body } = sticky;
  const { issues } = repo.api.rest;
  let own = sticky.existing;
  if (own.length === 0) {
    await createComment(repo, number, marker, body);
    if (sticky.exclusive) return;
    own = await ownComments(repo, await listComments(repo, number), marker);
  }
  const [kept, ...extras] = own;
  if (kept && kept.body.trim() !== normaliseText(body).trim()) {
    const updated = await unlessGone(issues.updateComment({ ...repo.slug, comment_id: kept.id, body }));
    if (!updated) await createComment(repo, number, marker, body);
  }
  for (const { id } of extras) await unlessGone(issues.deleteComment({ ...repo.slug, comment_id: id }));
}
