import type { Command } from 'commander';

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
