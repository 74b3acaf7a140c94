import * as z from 'zod';

export const rubricSection = z.strictObject({}).prefault({}).describe('The curator rubric');
