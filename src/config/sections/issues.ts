import * as z from 'zod';
import { CRITERION_POINTS } from '../../model/issue-result.js';
import { SECTION_ROLES } from '../../model/section-roles.js';
import { glob, labelName, text } from '../fields.js';

const DEFAULT_THRESHOLD = 6;

const score = z.int().min(1).max(10);
const host = z
  .string()
  .trim()
  .toLowerCase()
  .regex(/^[a-z\d-]+(?:\.[a-z\d-]+)+(?:\/\S*)?$/, 'give a host such as `stackblitz.com`, without `https://`');
const VERSION_FORM = 'give a version in quotes, such as "3.10"; without them YAML reads that as 3.1';
const version = z.union(
  [z.string().regex(/^v?\d+(?:\.\d+)*$/, VERSION_FORM), z.number().refine(Number.isInteger, VERSION_FORM)],
  VERSION_FORM,
);

export const issuesSection = z
  .strictObject({
    threshold: score
      .optional()
      .meta({ default: DEFAULT_THRESHOLD, description: 'The score at which an issue is ready' }),
    'bug-threshold': score
      .optional()
      .describe('The same for a bug: `threshold` if that is set. Without either, a bug is ready when it can be tried'),
    quiet: z.boolean().default(true).describe('Comment only where it helps; `false` comments on every scored issue'),
    'reproduction-hosts': z.array(host).default([]).describe('A bug needs a link to a reproduction on one of these'),
    'oldest-version': version.optional().describe('A bug in an older version is asked to try a supported one'),
    comment: z.boolean().default(true).describe('Keep one comment on the issue'),
    labels: z.boolean().default(true).describe('Set quality and archetype labels'),
    'suggest-labels': z
      .array(glob)
      .default([])
      .describe('Globs of the labels that a new issue may get from its nearest earlier issues'),
    'label-names': z
      .strictObject({
        ready: labelName.default('quality:ready'),
        'needs-refinement': labelName.default('quality:needs-refinement'),
        'needs-info': labelName.default('quality:needs-info'),
      })
      .prefault({}),
    'score-questions': z.boolean().default(false).describe('Also comment on questions'),
    'skip-authors': z
      .array(text)
      .default(['renovate[bot]', 'github-actions[bot]'])
      .describe('Logins whose issues are left alone'),
    'skip-labels': z.array(text).default([]).describe('Issues with one of these labels are left alone'),
  })
  .transform(({ threshold, ...rest }) => ({
    threshold: threshold ?? DEFAULT_THRESHOLD,
    ...rest,
    'bug-threshold': rest['bug-threshold'] ?? threshold,
  }))
  .prefault({})
  .describe('The issue gate');

const weights = Object.entries(CRITERION_POINTS).map(
  ([id, points]) => [id, z.int().min(0).max(100).default(points)] as const,
);
const headings = SECTION_ROLES.map((role) => [role, z.array(text).optional()] as const);

export const rubricSection = z
  .strictObject({
    weights: z
      .strictObject(Object.fromEntries(weights))
      .refine((points) => Object.values(points).some(Boolean), 'at least one criterion needs a weight above 0')
      .prefault({})
      .describe('The most points of each criterion; the total is scaled to 100'),
    headings: z
      .strictObject(Object.fromEntries(headings))
      .prefault({})
      .describe('More headings for each kind of section'),
  })
  .prefault({})
  .describe('The curator rubric');

export const researchSection = z
  .strictObject({
    duplicates: z.boolean().default(true).describe('Suggest earlier issues that are likely the same'),
    'related-code': z.boolean().default(true).describe('List the files that an issue points to'),
    rivals: z.boolean().default(true).describe('Look for other open pull requests that make the same change'),
  })
  .prefault({})
  .describe('Duplicate issues, related code and rival pull requests');
