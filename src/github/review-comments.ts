import { toComment } from '../model/api-shapes.js';
import type { Comment } from '../model/issue.js';
import { ownComments } from './comments.js';
import { PAGE_SIZE, type Repository } from './repository.js';
import { writeOnce } from './write-once.js';

/** The comments on lines of a pull request's diff. */
export async function listReviewComments({ api, slug }: Repository, number: number): Promise<Comment[]> {
  const query = { ...slug, pull_number: number, per_page: PAGE_SIZE };
  return (await api.paginate(api.rest.pulls.listReviewComments, query)).map(toComment);
}

export interface ThreadReply {
  number: number;
  /** The thread's first comment: GitHub takes no reply to a reply. */
  thread: number;
  marker: string;
  body: string;
}

/** `body` must bear `marker`, by which the reply is found again when the answer is lost. */
export function replyInThread(repo: Repository, { number, thread, marker, body }: ThreadReply): Promise<Comment> {
  const reply = { ...repo.slug, pull_number: number, comment_id: thread, body };
  return writeOnce(
    async () => toComment((await repo.api.rest.pulls.createReplyForReviewComment(reply)).data),
    async () => (await ownComments(repo, await listReviewComments(repo, number), marker))[0],
  );
}
