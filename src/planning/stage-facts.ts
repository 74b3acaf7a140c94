import * as z from 'zod';
import type { Flow } from '../config/sections/planning.js';
import type { GateContext } from '../github/context.js';
import type { Repository } from '../github/repository.js';
import { parseDocument } from '../markdown/document.js';
import type { Comment, NumberedIssue } from '../model/issue.js';
import { readMarker } from '../text/marker.js';
import { loadParts, openBlockers } from './blockers.js';
import { gatesUpTo, type StageFacts } from './rules/flow.js';

/** What planning reads of a live issue. */
export interface PlannedThread {
  issue: NumberedIssue;
  comments: Comment[];
  memory?: { wasBlocked: boolean };
}

/** Proofgate's replies to `/advance` and `/approve` are the record of both. */
const stageReply = z.object({
  v: z.literal(1),
  /** The id of the comment that it answers. */
  to: z.number(),
  approved: z.string().optional(),
  moved: z.object({ from: z.string(), to: z.string() }).optional(),
});

export type StageReply = z.output<typeof stageReply>;

export const replyMarker = (commentId: number | string): string => `stage-${commentId}`;

export async function stageReplies(repo: Repository, { comments }: PlannedThread): Promise<StageReply[]> {
  const replies: StageReply[] = [];
  for (const comment of comments) {
    const reply = stageReply.safeParse(readMarker(comment.body, replyMarker('\\d+')));
    if (!reply.success || !(await repo.isOwn(comment))) continue;
    // An approval holds while its command still exists unedited. An edited reply does not count either, since Proofgate
    // never edits these.
    const stands = !comment.edited && comments.some(({ id, edited }) => id === reply.data.to && !edited);
    replies.push(stands ? reply.data : { ...reply.data, approved: undefined });
  }
  return replies;
}

/** Looks up only what the gates up to `stage` ask about. */
export async function loadStageFacts(
  { repo }: GateContext,
  thread: PlannedThread,
  flow: Flow,
  stage: string,
  score: number,
): Promise<StageFacts> {
  const { issue } = thread;
  const gates = gatesUpTo(stage, flow).map(([, gate]) => gate);
  return {
    score,
    document: parseDocument([issue.body, ...(issue.replies ?? [])].join('\n\n')),
    openBlockers: gates.some((gate) => gate['no-blockers']) ? await openBlockers(repo, issue) : [],
    openSubIssues: gates.some((gate) => gate['sub-issues-closed']) ? (await loadParts(repo, issue)).open : [],
    approved: (await stageReplies(repo, thread)).flatMap(({ approved }) => approved ?? []),
  };
}
