import { anyOf } from '../../../../text/patterns.js';
import { type ClaimKind, unconfirmed } from '../kind.js';
import { whatRunsSay } from '../test-runs.js';
import { testScope } from '../test-scope.js';

/** A command that runs tests, in backticks. */
export const TEST_COMMAND =
  /`[^`]{0,120}\b(?:tests?|pytest|jest|vitest|rspec|phpunit|nextest|ctest|tox)\b[^`]{0,200}`/i;

const SAME_CLAUSE = /(?:(?!\b(?:where|that|which|you|we)\b)[^.;]){0,60}?/;
const PASSES = /(?:(?:are|is|all|still|now|continue to) ){0,3}(?:pass(?:es|ed|ing)?|green|succeed(?:s|ed)?)\b/;
const WORDING = anyOf(
  new RegExp(`\\b(?:tests|specs|suites?|test|ci)\\b${SAME_CLAUSE.source}\\s${PASSES.source}(?! (?:an?|the|\`))`), // All tests pass
  new RegExp(`${TEST_COMMAND.source}\\W{1,6}(?:\\d+ )?${PASSES.source}`), // `npm test`: 12 passed
  new RegExp(`^✅ ?${TEST_COMMAND.source}`), // ✅ `npm test`
);
const QUALIFIED = anyOf(
  /\b(?:not|never|should|will|would|must|once|until|unless|if|when|whether|before|previously|used to)\b|n't\b/,
  /\b(?:make|makes|ensure|ensures|except|apart from|other than|but|even|despite)\b/, // make sure that tests pass
  /^\W*(?:confirm|verify|check)\b/, // Confirm that CI passes
  /(?<!\b(?:0|no|zero) (?:tests? )?)\bfail/, // 40 pass, 2 fail
);
/** Such a run says nothing of the other platforms that CI tries. */
const ON_ONE_MACHINE = /\blocal(?:ly)?\b|\bon (?:my|linux|ubuntu|mac\w*|windows)\b/i;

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
