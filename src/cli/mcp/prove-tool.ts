import type { McpServer } from '@modelcontextprotocol/sdk/server/mcp.js';
import * as z from 'zod';
import { MAX_TIMEOUT_SECONDS } from '../../config/sections/prove.js';
import type { ProgressBar } from '../../model/progress-bar.js';
import type { Gap, Proof } from '../../model/proof.js';
import {
  breaksSentence,
  GAP_FIX,
  gapSentence,
  headline,
  MAX_GAPS_SHOWN,
  NEXT_STEPS,
  nameTests,
} from '../../model/proof-wording.js';
import { listNames } from '../../text/text.js';
import { proveCheckout } from '../local-proof.js';
import { answering } from './answer.js';

function describeGap(gap: Gap): string {
  const { file, line, symbol, code } = gap;
  return `Gap at ${file}:${line}${symbol ? `, in \`${symbol}\`` : ''}. ${gapSentence(gap)}${code ? `\n${code}` : ''}`;
}

/** What an agent needs for its next step. */
function advice(proof: Proof): string[] {
  const { reason, outcome, gaps = [], tests } = proof;
  const rewritten = nameTests(proof.rewritten);
  const testFiles = listNames([...new Set(tests.flatMap(({ file }) => file ?? []))]);
  return [
    `${headline(proof)}. ${reason} ${NEXT_STEPS[outcome]}`,
    rewritten && `Your code fails the old version of ${rewritten}. Say why in the description.`,
    ...gaps.slice(0, MAX_GAPS_SHOWN).map(describeGap),
    gaps.length > 0 && `${GAP_FIX}${testFiles && ` The tests that ran are in ${testFiles}.`} Then prove again.`,
    breaksSentence(proof),
  ].flatMap((line) => line || []);
}

export function registerProveTool(server: McpServer, config: string | undefined): void {
  server.registerTool(
    'prove',
    {
      description:
        'Run the changed tests with and without your change, committed or not, to show that a test fails without the fix. ' +
        'It then breaks the changed code piece by piece, and lists as gaps what no test notices. ' +
        'Files are swapped in place and put back, so edit nothing until it returns.',
      inputSchema: z.strictObject({
        base: z.string().optional().describe('The default branch when absent'),
        timeout: z.number().positive().max(MAX_TIMEOUT_SECONDS).optional().describe('The most seconds for one run'),
        budget: z
          .number()
          .min(0)
          .max(MAX_TIMEOUT_SECONDS)
          .optional()
          .describe('The most seconds to look for gaps; 0 for none'),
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
        const startProgress = (total: number): ProgressBar => {
          let done = 0;
          return { advance: () => say(`Break ${++done} of ${total}`), stop: () => {} };
        };
        const warnings: string[] = [];
        const warn = (text: string): number => warnings.push(text);
        const proof = await proveCheckout({ ...options, config }, { say, warn, signal, startProgress }).catch(
          (error) => {
            // They say where a person's files are kept.
            if (error instanceof Error) error.message = [error.message, ...warnings].join(' ');
            throw error;
          },
        );
        return { data: proof, text: [...advice(proof), ...warnings].join('\n') };
      })(options),
  );
}
