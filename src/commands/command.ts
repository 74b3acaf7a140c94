import type { IssueContext, Trigger } from '../issues/index.js';
import type { CommandLine } from '../markdown/commands.js';
import type { Comment } from '../model/issue.js';
import type { IssueEvent } from '../model/issue-event.js';

export interface Invocation {
  context: IssueContext;
  event: IssueEvent;
  comment: Comment;
  /** The lines of the comment that bear one of the command's names, in their order. */
  lines: [CommandLine, ...CommandLine[]];
}

export interface CommandOutcome {
  /** An issue that the command filed. */
  created?: number;
  /** Has the issue gate run once the comment's commands are done. */
  gate?: Trigger;
}

export interface SlashCommand {
  /** Without the slash. Commands that share one reply share a row. */
  names: string[];
  /** `listed-bots` are those of `reports.allow-bots`. A command that needs write access looks it up and answers. */
  who: ('people' | 'listed-bots')[];
  /** `reviews` are a review's text and its comments on the diff. */
  where: ('issues' | 'pull-requests' | 'reviews')[];
  /** For a command that need not start its line. */
  find?(body: string): CommandLine | undefined;
  /** The whole comment is this command's text, so no later row runs and the issue gate does not read it. */
  takesComment?: boolean;
  run(invocation: Invocation): Promise<CommandOutcome>;
}
