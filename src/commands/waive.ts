import { findCommands } from '../markdown/commands.js';
import { type JsonObject, objectOr, stringOr } from '../model/api-shapes.js';
import type { CommandOutcome, Invocation } from './command.js';

/** The pull request gate reads every `/waive` itself, so the command only has to make it run again. */
export async function waive({ context, event }: Invocation): Promise<CommandOutcome> {
  if (!context.dryRun) await context.onWaived?.(event);
  return {};
}

/** Whether an `issue_comment` event writes, edits or deletes a waiver. Each of those can change the verdict. */
export function touchesWaiver({ issue, comment, changes }: JsonObject): boolean {
  const texts = [objectOr(comment).body, objectOr(objectOr(changes).body).from];
  const waives = (text: unknown): boolean => findCommands(stringOr(text) ?? '').some(({ name }) => name === 'waive');
  return Boolean(objectOr(issue).pull_request) && texts.some(waives);
}
