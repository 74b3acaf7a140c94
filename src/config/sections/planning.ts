import * as z from 'zod';

export const planningSection = z
  .strictObject({
    dependencies: z.boolean().default(false),
    completion: z.boolean().default(false),
    changelog: z.boolean().default(false),
  })
  .prefault({})
  .describe('Gates across the life of an issue');
