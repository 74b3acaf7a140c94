import { unlessGone } from '../../github/errors.js';
import { permissionOf } from '../../github/permissions.js';
import { listCommits, type Review } from '../../github/pull-requests.js';
import type { Repository } from '../../github/repository.js';
import { findCommands } from '../../markdown/commands.js';
import type { Comment } from '../../model/issue.js';
import type { WaiverRequest } from '../../model/pull-request-facts.js';
import type { FindingHistory } from '../rules/history.js';
import type { LoadedPullRequest } from './load.js';

const MAX_WAIVERS_PER_COMMENT = 20;

export function waiversIn({ body, author }: Comment): Pick<WaiverRequest, 'id' | 'reason'>[] {
  const commands = author.isBot ? [] : findCommands(body).filter(({ name }) => name === 'waive');
  return commands.slice(0, MAX_WAIVERS_PER_COMMENT).map((command) => {
    const [id = '', ...words] = command.args.split(/\s+/);
    const reason = words.join(' ') || (/^\s*([^\s/].*)/.exec(command.following)?.[1] ?? '');
    return { id: id.replace(/[`:,]/g, '').toLowerCase(), reason: reason.replace(/^[-–—:]\s*/, '') };
  });
}

/** The edited reviews that hold a waiver: those of this event, and those that earlier runs noted. */
export function editedReviews(
  { reviews }: LoadedPullRequest,
  history: FindingHistory | undefined,
): number[] | undefined {
  const known = Array.isArray(history?.editedReviews) ? history.editedReviews : [];
  const edited = reviews.filter(
    (review) => (review.edited || known.includes(review.id)) && waiversIn(review).length > 0,
  );
  return edited.length > 0 ? edited.map(({ id }) => id) : undefined;
}

/** Every `/waive` on the pull request, with what its writer is allowed to do. */
export async function loadWaivers(
  repo: Repository,
  loaded: LoadedPullRequest,
  history: FindingHistory | undefined,
): Promise<WaiverRequest[]> {
  const { number, headSha } = loaded.pullRequest;
  const editedIds = editedReviews(loaded, history);
  const reviews = loaded.reviews
    .filter(({ state }) => state !== 'DISMISSED' && state !== 'PENDING')
    .map((review) => ({ ...review, edited: editedIds?.includes(review.id) }));
  const written: (Comment & Partial<Review>)[] = [...loaded.comments, ...reviews];
  const asked = written.flatMap((comment) => waiversIn(comment).map((waiver) => ({ comment, waiver })));
  if (asked.length === 0) return [];
  const logins = [...new Set(asked.map(({ comment }) => comment.author.login))];
  const [commits, ...permissions] = await Promise.all([
    unlessGone(listCommits(repo, number)),
    ...logins.map((login) => permissionOf(repo, login)),
  ]);
  const headDate = Date.parse(commits?.at(-1)?.date ?? '');
  return asked.map(({ comment: { id, author, commit, edited, createdAt = '' }, waiver }) => ({
    ...waiver,
    login: author.login,
    permission: permissions[logins.indexOf(author.login)] ?? 'read',
    commentId: id,
    edited,
    // A commit's date is its author's to set, so the commit at which the waiver was first seen counts too.
    pushedSince: (commit ?? history?.waivers[id] ?? headSha) !== headSha || headDate > Date.parse(createdAt),
  }));
}
