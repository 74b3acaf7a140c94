import * as z from 'zod';
import { CATEGORIES } from '../../model/finding.js';
import { choice, glob, identifier, labelName, regex, text } from '../fields.js';
import { nearest } from '../nearest.js';
import { BUILT_IN_REQUIREMENTS } from '../requirements/catalogue.js';

const percent = z.number().min(0).max(100);

const report = z.strictObject({
  kind: choice(['tests', 'scan', 'coverage', 'benchmarks']).optional(),
  'min-coverage': percent.optional().describe('Least share of all lines that is covered, in percent'),
  'min-changed-coverage': percent.optional().describe('Least share of the changed lines that is covered, in percent'),
  'max-coverage-drop': percent.optional().describe('Most percentage points lost against the baseline'),
  'max-regression': z.number().min(0).optional().describe('Most that a benchmark may lose to the baseline, in percent'),
  'max-errors': z.int().min(0).optional().describe('Most scan errors in changed files'),
});

const forbids = z
  .strictObject({
    text: z.array(regex).optional().describe('In the title or the description'),
    'commit-text': z.array(regex).optional().describe("In a commit's message"),
    paths: z.array(glob).optional().describe('In the diff'),
  })
  .refine((lists) => Object.values(lists).some((list) => list?.length), 'name some `text`, `commit-text` or `paths`');

const issue = z.strictObject({
  labels: z.array(labelName).optional().describe('It has one of these labels'),
  assigned: z.boolean().optional().describe("It is assigned to the pull request's author"),
});

export type WantedIssue = z.output<typeof issue>;

const template = z.strictObject({
  optional: z.array(text).optional().describe('Headings of the sections that may be left out or empty'),
  'all-ticked': z.array(text).optional().describe('Headings of the sections in which every box must be ticked'),
});

const entry = z.strictObject({
  id: identifier,
  title: text.optional().describe('Its name in the report'),
  core: z.boolean().optional().describe('A missing core requirement can block; a supporting one only warns'),
  enabled: z.boolean().optional().describe('`false` drops the requirement'),
  category: choice(CATEGORIES).optional(),
  fix: text.optional().describe('What the author is told to do'),
  for: choice(['everyone', 'outsiders', 'agents'])
    .optional()
    .describe("`outsiders`: authors without write access. `agents`: work that shows a coding agent's hand"),
  when: choice(['always', 'code', 'evidence'])
    .optional()
    .describe('`code`: only where code changed. `evidence`: only where one of its checks or reports is there'),
  paths: z.array(glob).optional().describe('Applies only where one of these files changed'),
  proof: choice(['stated', 'verified']).optional().describe("`verified`: the description's word is not enough"),
  changes: z
    .array(choice(['tests', 'docs']))
    .optional()
    .describe('Met by a change of this kind'),
  files: z.array(glob).optional().describe('Met by a change to one of these files'),
  'added-lines': z.array(regex).optional().describe('Met by an added line that matches'),
  sections: z.array(text).optional().describe('Met by a filled section whose heading holds one of these'),
  passages: z.array(regex).optional().describe('Met by a passage of the description that matches'),
  'min-words': z.int().min(1).optional().describe('The fewest words that count as substance'),
  shows: choice(['text', 'measurements', 'linked-issue', 'acceptance-criteria', 'image'])
    .optional()
    .describe('Met by a description that gives this'),
  checks: z.array(regex).optional().describe('Met by a passing check whose name matches'),
  report: report.optional().describe('Met by a CI report of this kind, within these thresholds'),
  command: text.optional().describe('Met when this shell command exits with 0. It runs only where `prove` is on'),
  approvals: z.int().min(1).optional().describe('Met by this many approving reviews'),
  'max-lines': z.int().min(1).optional().describe('Met while the lines of code changed stay within this'),
  'max-files': z.int().min(1).optional().describe('Met while the files changed stay within this'),
  'title-matches': regex.optional().describe('Met by a title that matches'),
  'description-matches': regex.optional().describe("Met by text of the author's own that matches"),
  forbids: forbids.optional().describe('Met while none of these is there'),
  issue: z
    .union([issue, z.array(issue).min(1, 'list at least one kind of issue')])
    .optional()
    .describe('Met by closing such an open issue of this repository; in a list, any one kind will do'),
  commits: choice(['signed-off', 'signed']).optional().describe('Met when every commit is'),
  template: template.optional().describe("Met when the repository's template is kept and answered"),
  labelled: z.array(labelName).optional().describe('Met by one of these labels on the pull request'),
  priority: z.int().min(0).optional().describe('Default 0, lens 1, archetype 2, the top-level list 3'),
  'on-conflict': choice(['priority', 'merge']).optional().describe('`merge` also merges across priorities'),
});

export type RequirementEntry = z.output<typeof entry>;

export const MEANS_OF_PROOF = [
  'changes',
  'files',
  'added-lines',
  'sections',
  'passages',
  'shows',
  'checks',
  'report',
  'command',
  'approvals',
  'max-lines',
  'max-files',
  'title-matches',
  'description-matches',
  'forbids',
  'issue',
  'commits',
  'template',
  'labelled',
] as const;

/** Words of their own, which named custom requirements before `template` was built in. */
const NO_SLIP = /^templat(?:es|ing|e-)/;

/** Any unknown id is valid as a custom requirement, so a misspelt built-in id would otherwise go unnoticed. */
function refuseMisspelt(listed: string | RequirementEntry, context: z.RefinementCtx): void {
  const id = typeof listed === 'string' ? listed : listed.id;
  const guess = nearest(id, BUILT_IN_REQUIREMENTS);
  const definesItself = typeof listed !== 'string' && MEANS_OF_PROOF.some((key) => key in listed);
  if (guess && guess !== id && !definesItself && !NO_SLIP.test(id)) {
    const message = `unknown requirement \`${id}\`. Did you mean \`${guess}\`? One of your own needs \`sections\`, \`files\` or the like`;
    context.addIssue({ code: 'custom', message });
  }
}

export const requirementList = z
  .array(z.union([identifier, entry]).superRefine(refuseMisspelt))
  .default([])
  .describe('Requirement ids, or entries that define or change one');

export const overrideList = z
  .array(entry.superRefine(refuseMisspelt))
  .default([])
  .describe('Changes to requirements, wherever they apply');
