import * as z from 'zod';

export const researchSection = z
  .strictObject({
    duplicates: z.boolean().default(true).describe('Suggest earlier issues that are likely the same'),
    'related-code': z.boolean().default(true).describe('List the files that an issue points to'),
  })
  .prefault({})
  .describe('Duplicate search and related code');
