import * as z from 'zod';
import { labelName, text } from '../fields.js';

export const issuesSection = z
  .strictObject({
    threshold: z.int().min(1).max(10).default(6).describe('The score at which an issue is ready'),
    comment: z.boolean().default(true).describe('Keep one comment on the issue'),
    labels: z.boolean().default(true).describe('Set quality and archetype labels'),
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
  .prefault({})
  .describe('The issue gate');
