import { type Command, InvalidArgumentError } from 'commander';

export interface CommonOptions {
  json?: boolean;
  config?: string;
}

export function withCommonOptions(command: Command): Command {
  return command
    .option('--json', 'print JSON alone on stdout')
    .option('--config <file>', "use this config in place of the repository's");
}

/** For an option that may be given many times. */
export function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

/** For an option with choices, which commander would match only in their own letter case. */
export function anyCase(choices: readonly string[]): (value: string) => string {
  return (value) => {
    if (choices.includes(value.toLowerCase())) return value.toLowerCase();
    throw new InvalidArgumentError(`Use one of ${choices.join(', ')}.`);
  };
}
