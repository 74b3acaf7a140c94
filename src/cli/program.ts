import { Command, CommanderError } from 'commander';
import manifest from '../../package.json' with { type: 'json' };
import { describeGitHubError } from '../github/errors.js';
import { InputError, messageOf } from '../model/errors.js';
import { plainText } from '../text/escape.js';
import { COMMANDS } from './command-table.js';
import { EXIT } from './output.js';

function explain(error: unknown): string {
  if (process.env.PROOFGATE_DEBUG && error instanceof Error && error.stack) return error.stack;
  if (error instanceof InputError) return error.message;
  return describeGitHubError(error) ?? `${messageOf(error)} (set PROOFGATE_DEBUG=1 for the stack trace)`;
}

/** Without one, all commands are loaded, since the help shows their arguments. */
const commandNamedIn = ([first]: string[]): string | undefined => COMMANDS.find(({ name }) => name === first)?.name;

export async function run(args: string[]): Promise<void> {
  if (args[0] === 'hook' && args[1] === '--settle') return (await import('./settle.js')).settle(args[2], args[3]);
  const program = new Command('proofgate')
    .description('Holds issues and pull requests to a standard of proof.')
    .version(manifest.version)
    .exitOverride();
  // A reader such as `head` may close the pipe early, which is no error.
  process.stdout.on('error', (error: NodeJS.ErrnoException) => process.exit(error.code === 'EPIPE' ? 0 : EXIT.usage));
  try {
    const named = commandNamedIn(args);
    for (const { name, summary, load } of COMMANDS) {
      const command = program.command(name).description(summary);
      if (!named || name === named) (await load()).define(command);
    }
    await program.parseAsync(args, { from: 'user' });
  } catch (error) {
    if (!(error instanceof CommanderError)) process.stderr.write(`proofgate: ${plainText(explain(error))}\n`);
    process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? EXIT.passed : EXIT.usage;
  }
}
