import type { Command } from 'commander';

export function define(command: Command): void {
  command.addHelpText('after', '\nSettings come from the environment and .env: see docs/app.md.').action(async () => {
    // Probot and the database come from `node_modules`, which the other commands do without.
    const { serve } = await import('../../app/serve.js');
    await serve();
  });
}
