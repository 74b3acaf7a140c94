import type { GateContext } from '../../github/context.js';
import type { IssueResult } from '../../model/issue-result.js';
import { planningStatus } from '../../planning/index.js';
import { decide, isDue, type Trigger } from './decide.js';
import { judgeThread } from './judge-live.js';
import { publish } from './publish.js';
import type { Thread } from './thread.js';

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
