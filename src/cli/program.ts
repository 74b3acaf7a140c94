import { Command, CommanderError } from 'commander';
import manifest from '../../package.json' with { type: 'json' };
import { describeGitHubError } from '../github/errors.js';
import { InputError, messageOf } from '../model/errors.js';
import { plainText } from '../text/escape.js';
import { COMMANDS } from './command-table.js';
import { EXIT } from './output.js';
import { settle } from './settle.js';

function explain(error: unknown): string {
  if (process.env.PROOFGATE_DEBUG && error instanceof Error && error.stack) return error.stack;
  if (error instanceof InputError) return error.message;
  return describeGitHubError(error) ?? `${messageOf(error)} (set PROOFGATE_DEBUG=1 for the stack trace)`;
}

export async function run(args: string[]): Promise<void> {
  if (args[0] === 'hook' && args[1] === '--settle') return settle(args[2], args[3]);
  const program = new Command('proofgate')
    .description('Holds issues and pull requests to a standard of proof.')
    .version(manifest.version)
    .exitOverride();
  // A reader such as `head` may close the pipe early, which is no error.
  process.stdout.on('error', (error: NodeJS.ErrnoException) => process.exit(error.code === 'EPIPE' ? 0 : EXIT.usage));
  try {
    for (const { name, summary, define } of COMMANDS) define(program.command(name).description(summary));
    await program.parseAsync(args, { from: 'user' });
  } catch (error) {
    if (!(error instanceof CommanderError)) process.stderr.write(`proofgate: ${plainText(explain(error))}\n`);
    process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? EXIT.passed : EXIT.usage;
  }
}
