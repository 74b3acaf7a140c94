import * as z from 'zod';
import { choice } from '../fields.js';

export const reportsSection = z
  .strictObject({
    threshold: z.int().min(1).default(3),
    'group-by': choice(['error', 'tool']).default('error'),
    who: choice(['anyone', 'collaborators']).default('anyone'),
  })
  .prefault({})
  .describe('Failure reports');
