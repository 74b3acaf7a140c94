import * as z from 'zod';

export const researchSection = z
  .strictObject({ duplicates: z.boolean().default(true), 'related-code': z.boolean().default(true) })
  .prefault({})
  .describe('Duplicate search and related code');
