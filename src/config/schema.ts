import * as z from 'zod';
import { choice, text } from './fields.js';
import { archetypesSection, lensesSection, rigorSetting, teamsSection } from './sections/classification.js';
import { issuesSection, researchSection, rubricSection } from './sections/issues.js';
import { planningSection } from './sections/planning.js';
import { proveSection } from './sections/prove.js';
import { checksSection, pathsSection, pullRequestsSection } from './sections/pull-requests.js';
import { reportsSection } from './sections/reports.js';
import { overrideList, requirementList } from './sections/requirement.js';
import { refuseUnknownIds, severitySection } from './sections/severity.js';
import { shellSection } from './sections/shell.js';

const sections = z.strictObject({
  _extends: text.optional().describe('`[owner/]repo[:path]` of a config to build on'),
  version: z.literal([1, 2, 3]).optional().describe('The form of the requirement lists; every form is always accepted'),
  issues: issuesSection,
  rubric: rubricSection,
  research: researchSection,
  archetypes: archetypesSection,
  lenses: lensesSection,
  rigor: rigorSetting,
  teams: teamsSection,
  'pull-requests': pullRequestsSection,
  'require-archetype': z
    .union([z.boolean(), choice(['label'])])
    .default(false)
    .describe('Reject a pull request that declares no archetype; with `label`, only a label will do'),
  requirements: requirementList.describe('Required of every pull request'),
  overrides: overrideList,
  severity: severitySection,
  paths: pathsSection,
  checks: checksSection,
  prove: proveSection,
  shell: shellSection,
  reports: reportsSection,
  'revoked-keys': z.array(text).default([]).describe('Ids of App keys that no longer work for this repository'),
  planning: planningSection,
});

export const configSchema = sections.superRefine(refuseUnknownIds);

export type Config = z.output<typeof configSchema>;

export interface LoadedConfig {
  config: Config;
  /** Where it came from, for every result to name: a file, or `defaults`. */
  source: string;
  /** Why the repository's file was set aside for the defaults. */
  problem?: string;
}

export const DEFAULTS: LoadedConfig = { config: configSchema.parse({}), source: 'defaults' };
