import { isHome } from '../github/issue-links.js';
import { findCommands } from '../markdown/commands.js';
import { type Comment, hasLabel, type NumberedIssue } from '../model/issue.js';
import type { IssueEvent } from '../model/issue-event.js';
import type { IssueResult } from '../model/issue-result.js';
import type { GateContext } from './context.js';
import { isWorthHandling, WRITING_ACTIONS } from './event-filter.js';
import { gateIssue, type Trigger } from './issue/gate.js';
import { loadThread, type Thread } from './issue/thread.js';
import { findDependants } from './planning/blockers.js';
import { checkCompletion } from './planning/completion.js';
import { runStageCommands } from './planning/stage-commands.js';

export interface Handled {
  result?: IssueResult;
  /** The issue that `/report-issue` filed. */
  created?: number;
}

async function gate(context: GateContext, number: number, trigger: Trigger): Promise<IssueResult | undefined> {
  const thread = await loadThread(context.repo, number);
  return thread && gateIssue(context, thread, trigger);
}

/** Brings an issue up to date after one of its neighbours changed. */
export async function refreshIssue(context: GateContext, number: number): Promise<void> {
  const thread = await loadThread(context.repo, number);
  if (!thread) return;
  await gateIssue(context, thread, 'touched');
  if (context.settings.config.planning.completion) await checkCompletion(context, thread, false);
}

async function refreshNeighbours(context: GateContext, issue: NumberedIssue): Promise<void> {
  const { repo, settings } = context;
  const { dependencies, completion } = settings.config.planning;
  const parent = completion && isHome(repo, issue.parentUrl) ? Number(issue.parentUrl?.split('/').at(-1)) : Number.NaN;
  const neighbours = new Set([
    ...(dependencies ? await findDependants(repo, issue) : []),
    ...(parent > 0 ? [parent] : []),
  ]);
  for (const number of neighbours) await (context.defer ? context.defer(number) : refreshIssue(context, number));
}

async function handleChange(context: GateContext, { action, number, sender }: IssueEvent): Promise<Handled> {
  const { repo, settings } = context;
  const { dependencies, completion } = settings.config.planning;
  if (action.endsWith('labeled') && sender.isBot && (await repo.isOwn({ author: sender }))) return {};
  if (action === 'closed' && !dependencies && !completion) return {};
  const thread = await loadThread(repo, number);
  if (!thread) return {};
  const result = await gateIssue(context, thread, WRITING_ACTIONS.includes(action) ? 'written' : 'touched');
  if (completion) await checkCompletion(context, thread, action === 'closed');
  if (action === 'closed' || action === 'reopened') await refreshNeighbours(context, thread.issue);
  return { result };
}

function answersOurQuestions({ issue, memory }: Thread, { author }: Comment, { settings }: GateContext): boolean {
  const label = settings.config.issues['label-names']['needs-info'];
  return author.login === issue.author?.login && (hasLabel(issue.labels, label) || memory?.needsInfo === true);
}

async function handleComment(context: GateContext, event: IssueEvent, comment: Comment): Promise<Handled> {
  const { repo, settings } = context;
  if (comment.author.isBot && (await repo.isOwn(comment))) return {};
  const commands = findCommands(comment.body);
  const report = commands.find(({ name }) => name === 'report-issue');
  if (report) {
    const { created } = await (await import('./report-command.js')).runReportCommand(context, event, report);
    if (created === undefined) return {};
    await context.scoreLater?.(created);
    return { created, result: context.scoreLater ? undefined : await gate(context, created, 'written') };
  }
  const thread = event.isPullRequest ? undefined : await loadThread(repo, event.number);
  if (!thread) return {};
  const spoken = comment.author.isBot ? [] : commands;
  const staging = spoken.filter(({ name }) => name === 'advance' || name === 'approve');
  const isAsked = spoken.some(({ name }) => name === 'score');
  if (staging.length > 0 && Object.keys(settings.config.planning.flows).length > 0) {
    await runStageCommands(context, thread, comment, staging);
    return { result: await gate(context, event.number, isAsked ? 'asked' : 'touched') };
  }
  if (isAsked) return { result: await gateIssue(context, thread, 'asked') };
  return answersOurQuestions(thread, comment, context) ? { result: await gateIssue(context, thread, 'written') } : {};
}

/** The whole of an `issues` or `issue_comment` event. It reads the live issue, so it is safe to run twice or late. */
export async function handleIssueEvent(context: GateContext, event: IssueEvent): Promise<Handled> {
  if (!isWorthHandling(event)) return {};
  return event.comment ? handleComment(context, event, event.comment) : handleChange(context, event);
}
