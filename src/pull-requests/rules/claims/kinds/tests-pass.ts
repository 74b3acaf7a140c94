import { phrases, wording } from '../../../../text/wordings.js';
import { type ClaimKind, unconfirmed } from '../kind.js';
import { whatRunsSay } from '../test-runs.js';
import { testScope } from '../test-scope.js';

/** A command that runs tests, in backticks. */
export const TEST_COMMAND = wording(
  /`[^`]{0,120}\b(?:tests?|pytest|jest|vitest|rspec|phpunit|nextest|ctest|tox)\b[^`]{0,200}`/i,
  '`npm test`',
);

const SAME_CLAUSE = /(?:(?!\b(?:where|that|which|you|we)\b)[^.;]){0,60}?/;
const PASSES = wording(
  /(?:(?:are|is|all|still|now|continue to) ){0,3}(?:pass(?:es|ed|ing)?|green|succeed(?:s|ed)?)\b/,
  'are still green',
);
const WORDING = phrases(
  {
    pattern: new RegExp(
      `\\b(?:tests|specs|suites?|test|ci)\\b${SAME_CLAUSE.source}\\s${PASSES.source}(?! (?:an?|the|\`))`,
    ),
    example: 'All tests pass.',
  },
  { pattern: new RegExp(`${TEST_COMMAND.source}\\W{1,6}(?:\\d+ )?${PASSES.source}`), example: '`pytest`: 12 passed' },
  { pattern: new RegExp(`^✅ ?${TEST_COMMAND.source}`), example: '✅ `npm test`' },
);
/** With one of these, the sentence does not plainly say that the tests pass. */
const QUALIFIED = phrases(
  { pattern: /(?:\b(?:not|never|should|will|would|must)|n't)\b/, example: 'The tests should pass now.' },
  {
    pattern: /\b(?:once|until|unless|if|when|whether|before|previously|used to)\b/,
    example: 'The tests pass once the cache is warm.',
  },
  { pattern: /\b(?:makes?|ensures?)\b/, example: 'Make sure that the tests pass.' },
  { pattern: /\b(?:except|apart from|other than|but|even|despite)\b/, example: 'All tests pass except two.' },
  { pattern: /^\W*(?:confirm|verify|check)\b/, example: 'Confirm that CI passes.' },
  { pattern: /(?<!\b(?:0|no|zero) (?:tests? )?)\bfail/, example: '40 tests pass, 2 fail.' },
);
/** Such a run says nothing of the other platforms that CI tries. */
const ON_ONE_MACHINE = wording(
  /\b(?:local(?:ly)?|on (?:my|linux|ubuntu|mac\w*|windows))\b/i,
  'The tests pass locally.',
);

export const testsPass: ClaimKind = {
  name: 'tests-pass',
  covers: ['tests-pass'],
  fix: 'Fix the failure, or re-run it if it is a flake. Otherwise correct the description.',
  read: ({ text }) => WORDING.test(text) && !QUALIFIED.test(text.replace(/`[^`]*`/g, '`')),
  check({ text }, subject) {
    const scope = testScope(text, TEST_COMMAND.exec(text)?.[0]);
    return whatRunsSay(subject, scope, ON_ONE_MACHINE.test(text)) ?? unconfirmed('No run of those tests was seen.');
  },
  examples: {
    claims: [
      'All tests pass.',
      'The unit tests are green locally.',
      '`cargo test --workspace`: 1797 passed, 0 failed',
      '- [x] New and existing unit tests pass locally with my changes',
    ],
    others: [
      'The tests should pass now.',
      'Verify that all tests pass.',
      'The tests do not pass yet.',
      'All tests pass except the two for Windows.',
      'The test passes a null to the parser.',
      'Add a test for the case where callers pass null.',
    ],
  },
};
