import * as z from 'zod';
import { lenient } from '../json-shape.js';
import { jsonTests } from './json-tests.js';
import { NAME_SEPARATOR } from './written-case.js';

const assertion = z.object({
  title: z.string(),
  ancestorTitles: lenient(z.array(z.string())),
  status: z.string(),
  failureMessages: lenient(z.array(z.string())),
  location: lenient(z.object({ line: z.number() })),
});

const testFile = z.object({
  name: z.string(),
  status: lenient(z.string()),
  message: lenient(z.string()),
  assertionResults: z.array(assertion),
});

/** Vitest writes Jest's format. */
export const jest = jsonTests({
  name: 'jest-json',
  tool: 'Jest or Vitest',
  mark: z.object({ numTotalTests: z.number(), testResults: z.array(z.unknown()) }),
  shape: z.object({ testResults: z.array(testFile), wasInterrupted: lenient(z.boolean()) }),
  count({ testResults, wasInterrupted }, tally) {
    for (const { name: file, status: fileStatus, message, assertionResults } of testResults) {
      for (const { title, ancestorTitles = [], status, failureMessages = [], location } of assertionResults) {
        tally.add({
          name: [...ancestorTitles, title].filter(Boolean).join(NAME_SEPARATOR),
          status: status === 'passed' || status === 'failed' ? status : 'skipped',
          file,
          line: location?.line,
          trace: failureMessages.join('\n'),
        });
      }
      if (fileStatus === 'failed' && !assertionResults.some(({ status }) => status === 'failed')) {
        tally.addBroken({ name: file, file, trace: message, loadFailure: assertionResults.length === 0 });
      }
    }
    if (wasInterrupted) tally.distrust('The run was interrupted.');
  },
});
