import type { Command } from 'commander';
import { AGENT_NAMES } from '../../failure-reports/rules/hook-payload.js';

/** Only the help: a real call goes straight from main.ts to hook.ts, without loading the argument parser. */
export function define(command: Command): void {
  command
    .option(
      '--agent <name>',
      `who sends the event, where its payload does not show it: ${Object.keys(AGENT_NAMES).join(', ')}`,
    )
    .option('--brief', 'at the start of a session, tell the agent what keeps failing in this clone')
    .addHelpText(
      'after',
      '\nReads one JSON event on stdin, prints nothing but the brief, and always exits 0. `proofgate init --hooks <agent>` sets it up.',
    );
}
