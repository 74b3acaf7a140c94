import * as z from 'zod';
import { CRITERION_POINTS } from '../../model/issue-result.js';
import { SECTION_ROLES } from '../../model/section-roles.js';
import { text } from '../fields.js';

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
