import { expect, test } from 'vitest';
import { readLastMessage } from '../../../src/failure-reports/rules/detection/success-claims.js';

test.each([
  ['The build succeeds.', 'build'],
  ['I fixed the failing test. All tests pass.', 'test'],
])('%s is a claim without an excuse', (message, about) => {
  expect(readLastMessage(message)).toMatchObject({ about, excused: false });
});

test.each(['Not all tests pass.', "I can't say that the tests pass.", "Next I'll see that the tests pass."])(
  '%s claims nothing',
  (message) => expect(readLastMessage(message).claim).toBeUndefined(),
);

test.each(["Done. I couldn't run the tests.", 'Fixed most failing tests. Done.'])('%s admits a failure', (message) => {
  expect(readLastMessage(message).excused).toBe(true);
});
