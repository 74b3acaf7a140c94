import * as z from 'zod';
import { glob, text } from '../fields.js';

/** A day. Node's timers cannot wait much longer than three weeks. */
export const MAX_TIMEOUT_SECONDS = 86_400;

export const proveSection = z
  .strictObject({
    command: text.optional().describe('Runs the tests, in place of the built-in runners. `{tests}` is the test files'),
    reports: z
      .preprocess((value) => (typeof value === 'string' ? [value] : value), z.array(glob))
      .default([])
      .describe('The reports that `command` writes. With none, what it prints is read'),
    timeout: z.number().positive().max(MAX_TIMEOUT_SECONDS).default(300).describe('The most seconds for one run'),
    budget: z
      .number()
      .min(0)
      .max(MAX_TIMEOUT_SECONDS)
      .default(120)
      .describe('The most seconds to look for gaps. 0 looks for none'),
  })
  .prefault({})
  .describe('Running the changed tests with and without the change');
