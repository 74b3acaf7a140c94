import * as z from 'zod';
import { lenient } from '../json-shape.js';
import { jsonTests } from './json-tests.js';
import { NAME_SEPARATOR } from './written-case.js';

const test = z.lazy(() =>
  z.object({
    name: z.string(),
    status: z.string().toLowerCase(),
    suite: lenient(z.union([z.string(), z.array(z.string()).transform((names) => names.join(NAME_SEPARATOR))])),
    filePath: lenient(z.string()),
    line: lenient(z.number()),
    message: lenient(z.string()),
    trace: lenient(z.string()),
  }),
);

export const ctrf = jsonTests({
  name: 'ctrf',
  tool: 'CTRF',
  mark: z.lazy(() =>
    z.union([
      z.object({ reportFormat: z.literal('CTRF') }),
      z.object({ results: z.object({ tests: z.array(z.unknown()) }) }),
    ]),
  ),
  shape: z.lazy(() =>
    z.object({
      results: z.object({ tests: z.array(test), summary: lenient(z.object({ failed: z.number() })) }),
    }),
  ),
  count({ results }, tally) {
    for (const { status, suite, filePath, ...details } of results.tests) {
      const known = status === 'passed' || status === 'failed' ? status : 'skipped';
      tally.add({ ...details, status: known, group: suite, file: filePath });
    }
    if (results.summary?.failed && tally.counts.failed === 0) {
      tally.distrust('The summary reports a failure outside any test case.');
    }
  },
});
