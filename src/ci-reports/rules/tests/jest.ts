import * as z from 'zod';
import { lenient } from '../json-shape.js';
import { dropped } from '../syntax/json.js';
import { jsonTests } from './json-tests.js';
import { NAME_SEPARATOR } from './written-case.js';

/** With `--coverage`, most of the report is a copy of the coverage. */
export const JEST_SHRINKERS = [dropped('$.coverageMap.*')];

const assertion = z.lazy(() =>
  z.object({
    title: z.string(),
    ancestorTitles: lenient(z.array(z.string())),
    status: z.string(),
    failureMessages: lenient(z.array(z.string())),
    location: lenient(z.object({ line: z.number() })),
  }),
);

const testFile = z.lazy(() =>
  z.object({
    name: z.string(),
    status: lenient(z.string()),
    message: lenient(z.string()),
    assertionResults: z.array(assertion),
  }),
);

/** Vitest writes Jest's format. */
export const jest = jsonTests({
  name: 'jest-json',
  tool: 'Jest or Vitest',
  mark: z.lazy(() => z.object({ numTotalTests: z.number(), testResults: z.array(z.unknown()) })),
  shape: z.lazy(() =>
    z.object({
      numTotalTests: z.int().nonnegative(),
      numFailedTests: lenient(z.int().nonnegative()),
      testResults: z.array(testFile),
      wasInterrupted: lenient(z.boolean()),
    }),
  ),
  count({ testResults, numTotalTests, numFailedTests, wasInterrupted }, tally) {
    for (const { name: file, status: fileStatus, message, assertionResults } of testResults) {
      for (const { title, ancestorTitles = [], status, failureMessages = [], location } of assertionResults) {
        tally.add({
          name: [...ancestorTitles, title].filter(Boolean).join(NAME_SEPARATOR),
          title,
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
    const listed = testResults.flatMap(({ assertionResults }) => assertionResults);
    const failed = listed.filter(({ status }) => status === 'failed').length;
    // Use the runner's own counts, but do not pass a run whose list has more failures than they admit.
    const unlistedFailures = (numFailedTests ?? failed) - failed;
    tally.count('failed', unlistedFailures);
    tally.count('passed', numTotalTests - listed.length - unlistedFailures);
    if (unlistedFailures < 0) tally.distrust('The report lists failed tests that its totals leave out.');
    if (wasInterrupted) tally.distrust('The run was interrupted.');
  },
});
