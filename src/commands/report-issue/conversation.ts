import { keepStickyComment, listComments, ownComments } from '../../github/comments.js';
import type { GateContext } from '../../github/context.js';
import { isGone, unlessGone } from '../../github/errors.js';
import type { Repository } from '../../github/repository.js';
import { listReviewComments, replyInThread } from '../../github/review-comments.js';
import type { Comment } from '../../model/issue.js';
import type { IssueEvent } from '../../model/issue-event.js';

/** Comments, reviews and review comments are numbered apart, so an id alone does not name one. */
export interface CommentSource {
  id: number;
  kind?: 'review' | 'review-comment';
}

export function sourceOf({ name }: IssueEvent, { id }: Comment): CommentSource {
  if (name === 'pull_request_review') return { id, kind: 'review' };
  return name === 'pull_request_review_comment' ? { id, kind: 'review-comment' } : { id };
}

export const replyMarker = ({ id, kind }: CommentSource): string => `report-reply-${kind ? `${kind}-` : ''}${id}`;

export interface Conversation {
  /** The comments of the same kind as the command's. Empty for a review. */
  peers: Comment[];
  replyTo(source: CommentSource): Promise<Comment | undefined>;
}

export async function loadConversation(repo: Repository, { name, number }: IssueEvent): Promise<Conversation> {
  const comments = (await unlessGone(listComments(repo, number))) ?? [];
  const isOnDiff = name === 'pull_request_review_comment';
  const onDiff = (isOnDiff && (await unlessGone(listReviewComments(repo, number)))) || [];
  return {
    peers: name === 'issue_comment' ? comments : onDiff,
    replyTo: async (source) => (await ownComments(repo, [...comments, ...onDiff], replyMarker(source)))[0],
  };
}

/**
 * The reaction serves as a lock, since GitHub answers 201 only to the first of two equal reactions. A review takes no
 * reaction, and a reaction that fails never stops the command.
 */
export async function isFirstToReact({ api, slug }: Repository, { id, kind }: CommentSource): Promise<boolean> {
  if (kind === 'review') return true;
  const { createForIssueComment, createForPullRequestReviewComment } = api.rest.reactions;
  const react = kind ? createForPullRequestReviewComment : createForIssueComment;
  return (await react({ ...slug, comment_id: id, content: 'eyes' }).catch(() => undefined))?.status !== 200;
}

/** Answers where the command was written, or in the main conversation if its thread is gone. */
export async function reply(context: GateContext, event: IssueEvent, marker: string, body: string): Promise<void> {
  const { repo, exclusive } = context;
  const { number, thread } = event;
  try {
    if (thread) return void (await replyInThread(repo, { number, thread: thread.id, marker, body }));
  } catch (error) {
    if (!isGone(error)) throw error;
  }
  await keepStickyComment(repo, { number, marker, body, existing: [], exclusive });
}
