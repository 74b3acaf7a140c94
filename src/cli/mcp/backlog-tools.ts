import type { McpServer } from '@modelcontextprotocol/sdk/server/mcp.js';
import * as z from 'zod';
import { describeDelivery } from '../../failure-reports/render/delivery.js';
import { WRITTEN_KINDS } from '../../failure-reports/rules/written-kind.js';
import { fileManualReport } from '../../failure-reports/written/manual-report.js';
import { readOrigin } from '../../git/origin.js';
import { assertServedHere } from '../../github/host.js';
import { InputError } from '../../model/errors.js';
import { plainLine } from '../../text/escape.js';
import { bullets, paragraphs } from '../../text/markdown.js';
import { planBacklog } from '../backlog.js';
import { loadSettings } from '../settings.js';
import { answering } from './answer.js';
import { nextStepForPreview } from './next-step.js';

const MAX_NEXT_NAMED = 5;

async function originName(): Promise<string> {
  const slug = await readOrigin();
  if (!slug) throw new InputError('There is no `origin` remote here. Pass `repo` as owner/repo.');
  const name = `${slug.owner}/${slug.repo}`;
  assertServedHere(slug.host, name);
  return name;
}

export function registerBacklogTools(server: McpServer, config: string | undefined): void {
  server.registerTool(
    'report_issue',
    {
      description:
        "File a failure report as an issue that the repository's maintainers will read. Say only what you observed.",
      inputSchema: z.strictObject({
        type: z.enum(WRITTEN_KINDS).optional().describe('Inferred when absent'),
        title: z.string().optional(),
        body: z.string().optional().describe('What you did, what you expected and what happened, in Markdown'),
        repo: z.string().optional().describe("owner/repo; the origin remote's when absent"),
        dry_run: z.boolean().default(false).describe('Return the report and file nothing'),
      }),
      annotations: { readOnlyHint: false, destructiveHint: false, idempotentHint: false, openWorldHint: true },
    },
    answering(async ({ dry_run: dryRun, ...written }) => {
      const settings = config ? await loadSettings(config) : undefined;
      const { report, delivery, advice } = await fileManualReport({ ...written, dryRun, settings, byAgent: true });
      return {
        data: { ...report, delivery, advice },
        text: delivery ? describeDelivery(delivery) : nextStepForPreview(advice),
      };
    }),
  );

  server.registerTool(
    'next_issues',
    {
      description: 'List the issues to work on next: ready and unblocked, by priority, then by how much each unblocks.',
      inputSchema: z.strictObject({
        repo: z.string().optional().describe("owner/repo or a .jsonl file; the origin remote's repository when absent"),
      }),
      annotations: { readOnlyHint: true, openWorldHint: true },
    },
    answering(async ({ repo }) => {
      // Standard input carries the protocol.
      if (repo === '-') throw new InputError('`repo` must be owner/repo or the path of a .jsonl file.');
      const { plan, tasks } = await planBacklog(repo ?? (await originName()), config);
      const titleOf = (wanted: number): string => plainLine(tasks.find(({ number }) => number === wanted)?.title ?? '');
      const named = plan.next.slice(0, MAX_NEXT_NAMED).map((number) => `#${number} ${titleOf(number)}`);
      return {
        data: plan,
        text:
          named.length > 0
            ? paragraphs('Start with the first of these:', bullets(named))
            : 'No open issue is both ready and unblocked.',
      };
    }),
  );
}
