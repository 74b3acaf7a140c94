import type { Config } from '../config/schema.js';
import type { GateContext } from '../github/context.js';
import {
  gateIssue,
  handleIssueChange,
  handleReply,
  type IssueContext,
  loadThread,
  type Trigger,
} from '../issues/index.js';
import type { Actor, Comment } from '../model/issue.js';
import { type IssueEvent, isReviewEvent } from '../model/issue-event.js';
import type { IssueResult } from '../model/issue-result.js';
import type { CommandOutcome, SlashCommand } from './command.js';
import { isWorthHandling } from './event-filter.js';
import { isStillAsWritten } from './still-there.js';
import { COMMANDS, linesOf, withCommands } from './table.js';

export interface Handled {
  result?: IssueResult;
  /** The issue that a command filed. */
  created?: number;
}

function mayUse({ who }: SlashCommand, { login, isBot }: Actor, config: Config): boolean {
  if (!isBot) return who.includes('people');
  const bare = (name: string): string => name.toLowerCase().replace(/\[bot\]$/, '');
  return who.includes('listed-bots') && config.reports['allow-bots'].map(bare).includes(bare(login));
}

/** Runs a new comment's commands behind the guards that all of them share. */
export async function runCommands(context: IssueContext, event: IssueEvent): Promise<CommandOutcome> {
  const { comment } = event;
  if (!comment || event.action !== 'created') return {};
  const conversation = event.isPullRequest ? 'pull-requests' : 'issues';
  const place = isReviewEvent(event.name) ? 'reviews' : conversation;
  const allowed = COMMANDS.filter(
    (command) => command.where.includes(place) && mayUse(command, comment.author, context.settings.config),
  );
  const holdsCommand = (body: string): boolean => allowed.some((command) => linesOf(command, body).length > 0);
  if (!holdsCommand(comment.body) || !(await isStillAsWritten(context, event, comment, holdsCommand))) return {};
  let outcome: CommandOutcome = {};
  for (const command of allowed) {
    const [first, ...others] = linesOf(command, comment.body);
    if (!first) continue;
    outcome = { ...outcome, ...(await command.run({ context, event, comment, lines: [first, ...others] })) };
    if (command.takesComment) break;
  }
  return outcome;
}

async function gate(context: IssueContext, number: number, trigger: Trigger): Promise<IssueResult | undefined> {
  const thread = await loadThread(context, number);
  return thread && gateIssue(context, thread, trigger);
}

async function handleComment(context: IssueContext, event: IssueEvent, comment: Comment): Promise<Handled> {
  if (comment.author.isBot && (await context.repo.isOwn(comment))) return {};
  const { created, gate: trigger } = await runCommands(context, event);
  if (created !== undefined) {
    await context.scoreLater?.(created);
    return { created, result: context.scoreLater ? undefined : await gate(context, created, 'written') };
  }
  if (trigger) return { result: await gate(context, event.number, trigger) };
  if (event.isPullRequest || context.ownWords(comment.body) === '') return {};
  return { result: await handleReply(context, event.number, comment) };
}

/** The whole of an event on an issue or a comment. It reads the live issue, so it is safe to run twice or late. */
export async function handleIssueEvent(gateContext: GateContext, event: IssueEvent): Promise<Handled> {
  if (!isWorthHandling(event)) return {};
  const context = withCommands(gateContext);
  return event.comment
    ? handleComment(context, event, event.comment)
    : { result: await handleIssueChange(context, event) };
}
