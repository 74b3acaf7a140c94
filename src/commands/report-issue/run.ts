import { setTimeout as sleep } from 'node:timers/promises';
import { inTurn } from '../../concurrency/in-turn.js';
import { findReportCommand, replies } from '../../failure-reports/index.js';
import { keepStickyComment, listComments, ownComments } from '../../github/comments.js';
import type { GateContext } from '../../github/context.js';
import { isForbidden, isGone } from '../../github/errors.js';
import { fullName } from '../../github/repository.js';
import { numberOr, objectOr } from '../../model/api-shapes.js';
import type { Comment } from '../../model/issue.js';
import type { IssueEvent } from '../../model/issue-event.js';
import { paragraphs } from '../../text/markdown.js';
import { readMarker, writeMarker } from '../../text/marker.js';
import type { CommandOutcome, Invocation } from '../command.js';
import { answer } from './answer.js';
import { type Conversation, isFirstToReact, loadConversation, reply, replyMarker, sourceOf } from './conversation.js';
import { HOUR_MS } from './file.js';

/** How long to wait for another run that is filing the same text, before assuming that it has died. */
const RIVAL_WAITS_MS = [1000, 2000, 3000, 4000];

/** The commenter's earlier commands of the last hour that have no reply. Each run of the Action sees only its own. */
async function pendingBefore(conversation: Conversation, event: IssueEvent, comment: Comment): Promise<Comment[]> {
  const pending: Comment[] = [];
  for (const other of conversation.peers) {
    const isRecent = Date.parse(other.createdAt ?? '') > Date.now() - HOUR_MS;
    if (other.id >= comment.id || other.author.login !== comment.author.login || !isRecent) continue;
    if (findReportCommand(other.body) && !(await conversation.replyTo(sourceOf(event, other)))) pending.push(other);
  }
  return pending;
}

async function waitForReply(context: GateContext, event: IssueEvent, to: Comment): Promise<Comment | undefined> {
  for (const wait of RIVAL_WAITS_MS) {
    await sleep(wait);
    const found = await (await loadConversation(context.repo, event)).replyTo(sourceOf(event, to));
    if (found) return found;
  }
  return undefined;
}

/** Without permission to reply on a pull request, Proofgate explains that on the new issue instead. */
async function explainMissingReply({ repo }: GateContext, event: IssueEvent, number: number): Promise<void> {
  const marker = 'report-reply-refused';
  const existing = await ownComments(repo, await listComments(repo, number), marker);
  const body = paragraphs(replies.couldNotReply(event.number), writeMarker(marker, { v: 1 }));
  await keepStickyComment(repo, { number, marker, body, existing });
}

async function run(context: GateContext, event: IssueEvent, comment: Comment): Promise<CommandOutcome> {
  const { repo, exclusive } = context;
  const source = sourceOf(event, comment);
  const marker = replyMarker(source);
  const conversation = await loadConversation(repo, event);
  let earlier = await conversation.replyTo(source);
  if (!earlier && !(await isFirstToReact(repo, source)) && !exclusive)
    earlier = await waitForReply(context, event, comment);
  if (earlier) return { created: numberOr(objectOr(readMarker(earlier.body, marker)).created) };

  const pending = exclusive ? [] : await pendingBefore(conversation, event, comment);
  const twin = pending.find(({ body }) => body === comment.body);
  if (twin) await waitForReply(context, event, twin);
  const { text, created } = await answer(context, { event, comment, conversation, pending });
  const state = { v: 1, created };
  try {
    await reply(context, event, marker, paragraphs(text, writeMarker(marker, state)));
  } catch (error) {
    // The conversation may be locked or gone; the new issue stands without the reply.
    if (!created || (!isForbidden(error) && !isGone(error))) throw error;
    if (event.isPullRequest && isForbidden(error)) await explainMissingReply(context, event, created);
  }
  return { created };
}

/** Answers `/report-issue`. However often one comment is delivered, it leaves one reply and at most one issue. */
export async function reportIssue({ context, event, comment }: Invocation): Promise<CommandOutcome> {
  if (context.dryRun) return {};
  // One commenter at a time, or a burst of comments would all pass the hourly limit.
  return inTurn(`${fullName(context.repo)} @${comment.author.login}`, () => run(context, event, comment));
}
