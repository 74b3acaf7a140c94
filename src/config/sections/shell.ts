import * as z from 'zod';

export const shellSection = z
  .strictObject({ enabled: z.boolean().default(true) })
  .prefault({})
  .describe('Shell checks');
