import { McpServer } from '@modelcontextprotocol/sdk/server/mcp.js';
import { StdioServerTransport } from '@modelcontextprotocol/sdk/server/stdio.js';
import { registerBacklogTools } from './backlog-tools.js';
import { registerGateTools } from './gate-tools.js';
import { registerProveTool } from './prove-tool.js';

const INSTRUCTIONS =
  'Check your work before you open anything: list_requirements before you start, ' +
  'check_pull_request once you have committed, score_issue before you file an issue.';

export async function serveMcp(version: string, config: string | undefined): Promise<void> {
  const server = new McpServer({ name: 'proofgate', version }, { instructions: INSTRUCTIONS });
  registerGateTools(server, config);
  registerProveTool(server, config);
  registerBacklogTools(server, config);
  await server.connect(new StdioServerTransport());
}
