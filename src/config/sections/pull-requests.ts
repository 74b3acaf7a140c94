import * as z from 'zod';
import { glob, regex, text } from '../fields.js';

export const pullRequestsSection = z
  .strictObject({
    'skip-authors': z.array(text).default([]).describe('Logins whose pull requests pass unjudged'),
    'dependency-bots': z
      .array(text)
      .default(['dependabot[bot]', 'renovate[bot]'])
      .describe('Bots whose dependency updates pass'),
    'required-reviewers': z.array(text).default([]).describe('Review agents that must deliver a findings file'),
    labels: z.boolean().default(false).describe('Show the verdict in the list of pull requests, as a label'),
    comment: z
      .boolean()
      .default(false)
      .describe('Tell the author of a rejected pull request what to do, in one comment'),
    status: z.boolean().default(false).describe('Have the App post the commit status `proofgate/verdict`'),
  })
  .prefault({})
  .describe('The pull request gate');

export const pathsSection = z
  .strictObject({
    tests: z.array(glob).default([]),
    docs: z.array(glob).default([]),
    generated: z.array(glob).default([]),
    source: z.array(glob).default([]),
  })
  .prefault({})
  .describe('Says what a file is, where the built-in conventions get it wrong');

export const checksSection = z
  .strictObject({
    tests: z.array(regex).optional().describe('Checks that run tests'),
    security: z.array(regex).optional().describe('Checks that scan for vulnerabilities'),
    'hand-over': z.array(regex).optional().describe('Jobs that hand reports or a proof to the gate'),
  })
  .prefault({})
  .describe('Patterns for the names of checks, in place of the built-in ones');
