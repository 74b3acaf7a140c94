import type { Command } from 'commander';

export function define(command: Command): void {
  command
    .option('--config <file>', "use this config in place of the repository's")
    .action(async ({ config }: { config?: string }) => {
      // The SDK comes from `node_modules`, which the other commands do without.
      const { serveMcp } = await import('../mcp/server.js');
      await serveMcp(command.parent?.version() ?? '', config);
    });
}
