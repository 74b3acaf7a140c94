import { findReportCommand } from '../failure-reports/index.js';
import type { GateContext } from '../github/context.js';
import type { IssueContext } from '../issues/index.js';
import { type CommandLine, findCommands } from '../markdown/commands.js';
import { normaliseText } from '../text/text.js';
import type { SlashCommand } from './command.js';
import { reportIssue } from './report-issue/run.js';
import { score } from './score.js';
import { moveStages } from './stages.js';
import { waive } from './waive.js';

/** A comment's commands run in this order. */
export const COMMANDS: SlashCommand[] = [
  { names: ['waive'], who: ['people'], where: ['pull-requests'], run: waive },
  {
    names: ['report-issue'],
    who: ['people', 'listed-bots'],
    where: ['issues', 'pull-requests', 'reviews'],
    find: findReportCommand,
    takesComment: true,
    run: reportIssue,
  },
  { names: ['approve', 'advance'], who: ['people'], where: ['issues'], run: moveStages },
  { names: ['score'], who: ['people'], where: ['issues'], run: score },
];

/** The lines of a comment that give this command. */
export function linesOf({ names, find }: SlashCommand, body: string): CommandLine[] {
  return find ? [find(body) ?? []].flat() : findCommands(body).filter(({ name }) => names.includes(name));
}

function ownWords(body: string): string {
  const lines = normaliseText(body).split('\n');
  for (const command of COMMANDS) {
    for (const { line } of linesOf(command, body)) {
      if (command.takesComment) return '';
      lines[line] = '';
    }
  }
  return lines.join('\n').trim();
}

/** Lets the issue gate tell an author's replies from their commands. */
export function withCommands(context: GateContext): IssueContext {
  return { ...context, ownWords };
}
