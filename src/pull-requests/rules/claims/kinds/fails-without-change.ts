import { provingTests } from '../../../../model/proof.js';
import { listNames } from '../../../../text/text.js';
import { phrases, wording } from '../../../../text/wordings.js';
import { type ClaimKind, contradicted, unconfirmed, verified } from '../kind.js';

export const WITHOUT_THE_CHANGE = phrases(
  {
    pattern: /\b(?:without|before|prior to|previously to) (?:the |this |my )?(?:\w+ )?(?:fix|change|patch|pr|commit)/,
    example: 'The test fails without the fix.',
  },
  {
    pattern:
      /\b(?:on|against) (?:the )?(?:unmodified |unpatched |current |old )?`?(?:main|master|trunk|base|parent|code)\b/,
    example: 'The new test fails on main.',
  },
  {
    pattern: /\b(?:revert(?:ing|ed)|stash(?:ing|ed)|removing the fix)\b/,
    example: 'With the fix reverted, two cases fail.',
  },
  { pattern: /\bfail(?:s|ed)? (?:before|without it)\b/, example: 'The test fails before and passes after.' },
  { pattern: /^\W*before\b/, example: 'Before: the new test fails.' },
);
const TEST_FAILS = phrases(
  {
    pattern: /(?:tests?|specs?|cases?|fixture)\b.{0,100}\b(?:fail(?:s|ed|ing)?|red)\b/,
    example: 'The new test fails on main.',
  },
  {
    pattern: /^\W*(?:it|they|both|all|each) (?:\w+ )?fail(?:s|ed)?\b.{0,120}\bpass/,
    example: 'It fails on main and passes here.',
  },
);
/** The sentence says that the change is not to blame, or that nobody ran the test without it. */
const OTHER_SENSE = phrases(
  { pattern: /\b(?:also|too|already|same|pre-?existing|unrelated|flaky)\b/, example: 'That test also fails on main.' },
  { pattern: /(?:\b(?:not|no|would|should|will|cannot)|n't)\b/, example: 'The test would fail without the fix.' },
);
/** Without one of these words, "a test fails on main" may describe the bug itself. */
const SPEAKS_OF_THE_CHANGE = wording(
  /\b(?:new|added|regression|without|revert\w*|pass\w*|fix|change|patch)\b/i,
  'The new test fails on main.',
);

/** A failure that needs a certain platform, a tool or luck. The proof is one plain run, so it cannot refute that. */
const NEEDS_MORE = wording(
  /\b(?:windows|mac\w*|linux|arm\w*|\w+san|sanitizer|valgrind|race|sometimes|intermittent\w*|under load)\b/i,
  'The test fails on Windows without the fix.',
);

export const failsWithoutChange: ClaimKind = {
  name: 'fails-without-change',
  covers: ['regression-test'],
  fix: 'Make the test exercise what was wrong, or correct the description.',
  read: ({ text }) =>
    TEST_FAILS.test(text) &&
    WITHOUT_THE_CHANGE.test(text) &&
    SPEAKS_OF_THE_CHANGE.test(text) &&
    !OTHER_SENSE.test(text),
  isSure: ({ text }) => !NEEDS_MORE.test(text),
  check(_, { facts: { proof } }) {
    if (!proof) return unconfirmed('The tests were not run without the change.');
    if (proof.outcome === 'passes-without-change')
      return contradicted('The changed tests pass without the change too.');
    const proving = provingTests(proof).map(({ name }) => name);
    if (proving.length === 0) return unconfirmed(proof.reason);
    return verified(`Failed without the change and passed with it: ${listNames(proving)}.`);
  },
  examples: {
    claims: [
      'The test fails without the fix.',
      'Both new tests fail on `main` and pass here.',
      'With the fix reverted, two cases fail.',
      'It fails before this change and passes after.',
    ],
    others: [
      'That test also fails on main.',
      'There is no test that would fail before this change.',
      'A test fails on main.',
    ],
  },
};
