import { McpServer } from '@modelcontextprotocol/sdk/server/mcp.js';
import { StdioServerTransport } from '@modelcontextprotocol/sdk/server/stdio.js';
import type { Command } from 'commander';
import { registerBacklogTools } from '../mcp/backlog-tools.js';
import { registerGateTools } from '../mcp/gate-tools.js';

const INSTRUCTIONS =
  'Check your work before you open anything: list_requirements before you start, check_pull_request once you have committed, score_issue before you file an issue.';

export function define(command: Command): void {
  command
    .option('--config <file>', "use this config in place of the repository's")
    .action(async ({ config }: { config?: string }) => {
      const server = new McpServer(
        { name: 'proofgate', version: command.parent?.version() ?? '' },
        { instructions: INSTRUCTIONS },
      );
      registerGateTools(server, config);
      registerBacklogTools(server, config);
      await server.connect(new StdioServerTransport());
    });
}
