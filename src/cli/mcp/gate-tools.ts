import type { McpServer } from '@modelcontextprotocol/sdk/server/mcp.js';
import * as z from 'zod';
import { relatedCodeLine } from '../../issues/render/text.js';
import { judgeIssue } from '../../issues/rules/judge.js';
import { toIssue } from '../../model/api-shapes.js';
import { RIGORS } from '../../model/profile.js';
import { listRequirements, profileFor } from '../../pull-requests/rules/requirements/list.js';
import { researchDraft } from '../../research/checkout.js';
import { bullets, paragraphs } from '../../text/markdown.js';
import { judgeBranch } from '../pull-request-targets.js';
import { loadSettings } from '../settings.js';
import { loadTemplates } from '../templates.js';
import { answering } from './answer.js';
import { nextStepForIssue, nextStepForPullRequest } from './next-step.js';

const LOCAL = { readOnlyHint: true, openWorldHint: false };
const labels = z.array(z.string()).default([]).describe('Label names');
const globs = (what: string): z.ZodDefault<z.ZodArray<z.ZodString>> =>
  z.array(z.string()).default([]).describe(`Globs of ${what}`);

export function registerGateTools(server: McpServer, config: string | undefined): void {
  server.registerTool(
    'score_issue',
    {
      description: 'Score a draft issue on the 100-point rubric, and learn what it lacks, before you file it.',
      inputSchema: z.strictObject({
        title: z.string(),
        body: z.string().nullable().default('').describe('Markdown'),
        labels,
      }),
      annotations: LOCAL,
    },
    answering(async (draft) => {
      const [issue, settings] = [toIssue(draft), await loadSettings(config)];
      const result = judgeIssue(issue, settings, {
        templates: await loadTemplates(undefined),
        research: await researchDraft(issue, settings.config),
      });
      return { data: result, text: paragraphs(nextStepForIssue(result), relatedCodeLine(result.relatedCode)) };
    }),
  );

  server.registerTool(
    'check_pull_request',
    {
      description:
        "Judge the local branch's commits, with a draft title and description, before you open a pull request.",
      inputSchema: z.strictObject({
        title: z.string().optional().describe("The first commit's subject when absent"),
        body: z.string().optional().describe('The description, in Markdown'),
        labels,
        base: z.string().optional().describe('The default branch when absent'),
        reports: globs('test, scan, coverage and benchmark reports'),
        baseline: globs("the base branch's reports"),
      }),
      annotations: LOCAL,
    },
    answering(async ({ base, reports, baseline, ...draft }) => {
      const result = await judgeBranch(base, {
        ...draft,
        config,
        files: { reports, baseline, findings: [], cwd: process.cwd() },
      });
      return { data: result, text: nextStepForPullRequest(result) };
    }),
  );

  server.registerTool(
    'list_requirements',
    {
      description: 'List the evidence that a pull request will need. Name its archetype, or give its title or labels.',
      inputSchema: z.strictObject({
        archetype: z.string().optional().describe('Such as reliability-fixer'),
        lenses: z.array(z.string()).default([]).describe('Such as security'),
        rigor: z.enum(RIGORS).optional(),
        title: z.string().default(''),
        labels,
      }),
      annotations: LOCAL,
    },
    answering(async (wanted) => {
      const settings = await loadSettings(config);
      const profile = profileFor(wanted, settings.config);
      const requirements = listRequirements(profile, settings.config);
      const steps = requirements.map(({ id, core, how }) => `${id}${core ? ' (core)' : ''}: ${how}`);
      const text = paragraphs(
        `A ${profile.archetype.name} pull request needs this. A missing core requirement can block it.`,
        bullets(steps),
      );
      return { data: { ...profile, requirements, config: settings.source }, text };
    }),
  );
}
