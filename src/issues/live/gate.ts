import { keepStickyComment } from '../../github/comments.js';
import type { GateContext } from '../../github/context.js';
import { changeLabels } from '../../github/issues.js';
import type { IssueResult } from '../../model/issue-result.js';
import { planningStatus } from '../../planning/index.js';
import { writeMarker } from '../../text/marker.js';
import { type Decision, decide, isDue, type Trigger } from './decide.js';
import { judgeThread } from './judge-live.js';
import { ISSUE_MARKER } from './memory.js';
import type { Thread } from './thread.js';

/**
 * Removes labels, writes the comment, and then adds labels. In that order, a crash leaves neither `needs-info` without
 * its questions, nor a label that the comment no longer lists as Proofgate's.
 */
export async function publish(
  { repo, exclusive }: GateContext,
  { issue, sticky }: Thread,
  { add, remove, comment }: Decision,
): Promise<void> {
  await changeLabels(repo, issue, { add: [], remove });
  if (comment) {
    const body = `${writeMarker(ISSUE_MARKER, comment.memory)}\n${comment.text}`;
    await keepStickyComment(repo, { number: issue.number, marker: ISSUE_MARKER, body, existing: sticky, exclusive });
  }
  await changeLabels(repo, issue, { add, remove: [] });
}

/** Brings an open issue's comment and labels up to date. Gives the result where the issue is scored. */
export async function gateIssue(
  context: GateContext,
  thread: Thread,
  trigger: Trigger,
): Promise<IssueResult | undefined> {
  const { config } = context.settings;
  const { issue } = thread;
  const due = isDue(thread, trigger, config);
  const { dependencies, completion, flows } = config.planning;
  if (issue.state === 'closed' || issue.locked) return undefined;
  if (!due && !dependencies && !completion && Object.keys(flows).length === 0) return undefined;

  const isNew = trigger === 'opened';
  const judgement = await judgeThread(context, thread, { searches: due, isNew, suggests: due && isNew });
  const planning = await planningStatus(context, thread, judgement.result, trigger !== 'touched');
  const result = { ...judgement.result, findings: [...judgement.result.findings, ...planning.findings] };
  if (due) await context.onScored?.(issue, result);
  if (!context.dryRun) await publish(context, thread, decide(thread, trigger, judgement, planning));
  return due ? result : undefined;
}
