import * as z from 'zod';

export const researchSection = z
  .strictObject({
    duplicates: z.boolean().default(true).describe('Suggest earlier issues that are likely the same'),
    'related-code': z.boolean().default(true).describe('List the files that an issue points to'),
    rivals: z.boolean().default(true).describe('Look for other open pull requests that make the same change'),
  })
  .prefault({})
  .describe('Duplicate issues, related code and rival pull requests');
