import * as z from 'zod';
import { choice, text } from '../fields.js';

export const reportsSection = z
  .strictObject({
    threshold: z.int().min(1).default(3).describe('How many equal failures in one agent session deserve a report'),
    'group-by': choice(['error', 'tool'])
      .default('error')
      .describe('With `tool`, any failures of one tool count as equal'),
    who: choice(['anyone', 'collaborators']).default('anyone').describe('Who may use `/report-issue`'),
    'allow-bots': z.array(text).default([]).describe('Logins of bots that may use `/report-issue`'),
  })
  .prefault({})
  .describe('Failure reports');
