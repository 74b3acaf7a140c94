import type { McpServer } from '@modelcontextprotocol/sdk/server/mcp.js';
import * as z from 'zod';
import { MAX_TIMEOUT_SECONDS } from '../../config/sections/prove.js';
import { NEXT_STEPS, nameTests } from '../../model/proof-wording.js';
import { proveCheckout } from '../local-proof.js';
import { answering } from './answer.js';

export function registerProveTool(server: McpServer, config: string | undefined): void {
  server.registerTool(
    'prove',
    {
      description:
        'Run the changed tests with and without your change, committed or not, to show that a test fails without the fix. ' +
        'Files are swapped in place and put back, so edit nothing until it returns.',
      inputSchema: z.strictObject({
        base: z.string().optional().describe('The default branch when absent'),
        timeout: z.number().positive().max(MAX_TIMEOUT_SECONDS).optional().describe('The most seconds for one run'),
      }),
      annotations: { readOnlyHint: false, destructiveHint: false },
    },
    (options, { signal, _meta, sendNotification }) =>
      answering(async () => {
        const progressToken = _meta?.progressToken;
        let progress = 0;
        const say = (message: string): void => {
          if (progressToken === undefined) return;
          const params = { progressToken, progress: ++progress, message };
          // A client that has gone needs no progress.
          sendNotification({ method: 'notifications/progress', params }).catch(() => {});
        };
        const warnings: string[] = [];
        const warn = (text: string): number => warnings.push(text);
        const proof = await proveCheckout({ ...options, config }, { say, warn, signal });
        const rewritten = nameTests(proof.rewritten);
        const explain = rewritten && `Your code fails the old version of ${rewritten}. Say why in the description.`;
        return {
          data: proof,
          text: [proof.reason, NEXT_STEPS[proof.outcome], explain, ...warnings].filter(Boolean).join(' '),
        };
      })(options),
  );
}
