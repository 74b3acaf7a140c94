import { getComment, keepStickyComment, listComments, ownComments } from '../github/comments.js';
import type { GateContext } from '../github/context.js';
import { ifPermitted, unlessGone } from '../github/errors.js';
import { listReviews } from '../github/pull-requests.js';
import type { Repository } from '../github/repository.js';
import { listReviewComments } from '../github/review-comments.js';
import type { Comment } from '../model/issue.js';
import type { IssueEvent } from '../model/issue-event.js';
import { redact } from '../redact/redact.js';
import { paragraphs } from '../text/markdown.js';
import { writeMarker } from '../text/marker.js';

async function liveComment(
  repo: Repository,
  { name, number }: IssueEvent,
  sent: Comment,
): Promise<Comment | undefined> {
  const among = async (list: Promise<Comment[]>): Promise<Comment | undefined> =>
    (await unlessGone(list))?.find(({ id }) => id === sent.id);
  if (name === 'pull_request_review_comment') return among(listReviewComments(repo, number));
  // The list may lag behind a new comment.
  if (name === 'issue_comment') return (await among(listComments(repo, number))) ?? getComment(repo, sent.id);
  // A review cannot be deleted, and only its text shows whether it was edited.
  const review = await among(listReviews(repo, number));
  return review ? { ...review, edited: true } : sent;
}

/** Says nothing where the command was answered before the edit. */
async function askToPostAnew({ repo, exclusive }: GateContext, number: number, { id, url }: Comment): Promise<void> {
  if ((await ownComments(repo, await listComments(repo, number), `[a-z-]+-${id}`)).length > 0) return;
  const marker = `edited-${id}`;
  const text = `${url ? `[This comment](${url})` : 'A comment'} was edited before its command ran, so nothing was done. Please post the command anew.`;
  const body = paragraphs(writeMarker(marker, { v: 1 }), text);
  await ifPermitted(keepStickyComment(repo, { number, marker, body, existing: [], exclusive }));
}

/**
 * Whether the comment of an event is still there, as its author wrote it. A job can run long after its event, and anyone
 * with write access can edit another's comment.
 */
export async function isStillAsWritten(
  context: GateContext,
  event: IssueEvent,
  sent: Comment,
  holdsCommand: (body: string) => boolean,
): Promise<boolean> {
  const live = await liveComment(context.repo, event, sent);
  if (!live) return false;
  // The App's queue holds the redacted text.
  if (!live.edited || [live.body, redact(live.body)].includes(sent.body)) return true;
  if (holdsCommand(live.body) && !context.dryRun) await askToPostAnew(context, event.number, live);
  return false;
}
