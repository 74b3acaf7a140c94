import { type Comment, hasLabel } from '../../model/issue.js';
import { type IssueEvent, WRITING_ACTIONS } from '../../model/issue-event.js';
import type { IssueResult } from '../../model/issue-result.js';
import { checkCompletion, dependantsOfPullRequest, neighboursAtHome } from '../../planning/index.js';
import { gateIssue } from './gate.js';
import { type IssueContext, loadThread, type Thread } from './thread.js';

/** Brings an issue up to date after one of its neighbours changed. */
export async function refreshIssue(context: IssueContext, number: number): Promise<void> {
  const thread = await loadThread(context, number);
  if (!thread) return;
  await gateIssue(context, thread, 'touched');
  if (context.settings.config.planning.completion) await checkCompletion(context, thread, false);
}

async function refreshAll(context: IssueContext, numbers: number[]): Promise<void> {
  for (const number of numbers) await (context.defer ? context.defer(number) : refreshIssue(context, number));
}

/** After a pull request was closed or reopened, updates the issues that say they wait for it. */
export async function refreshBlockedBy(context: IssueContext, number: number): Promise<void> {
  await refreshAll(context, await dependantsOfPullRequest(context.repo, number, context.settings.config));
}

/** An `issues` event. Gives the result where the issue is scored. */
export async function handleIssueChange(
  context: IssueContext,
  { action, number, sender }: IssueEvent,
): Promise<IssueResult | undefined> {
  const { repo, settings } = context;
  const { dependencies, completion } = settings.config.planning;
  if (action.endsWith('labeled') && sender.isBot && (await repo.isOwn({ author: sender }))) return undefined;
  if (action === 'closed' && !dependencies && !completion) return undefined;
  const thread = await loadThread(context, number);
  if (!thread) return undefined;
  const trigger = WRITING_ACTIONS.includes(action) ? 'written' : 'touched';
  const result = await gateIssue(context, thread, action === 'opened' ? 'opened' : trigger);
  if (completion) await checkCompletion(context, thread, action === 'closed');
  if (action === 'closed' || action === 'reopened')
    await refreshAll(context, await neighboursAtHome(repo, thread.issue, settings.config));
  return result;
}

function answersOurQuestions({ issue, memory }: Thread, { author }: Comment, { settings }: IssueContext): boolean {
  const label = settings.config.issues['label-names']['needs-info'];
  return author.login === issue.author?.login && (hasLabel(issue.labels, label) || memory?.needsInfo === true);
}

/** A comment without a command matters only if it may answer what the gate asked. */
export async function handleReply(
  context: IssueContext,
  number: number,
  comment: Comment,
): Promise<IssueResult | undefined> {
  const thread = await loadThread(context, number);
  return thread && answersOurQuestions(thread, comment, context) ? gateIssue(context, thread, 'written') : undefined;
}
