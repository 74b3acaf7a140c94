import { provingTests } from '../../../../model/proof.js';
import { anyOf } from '../../../../text/patterns.js';
import { listNames } from '../../../../text/text.js';
import { type ClaimKind, contradicted, unconfirmed, verified } from '../kind.js';

export const WITHOUT_THE_CHANGE = anyOf(
  /\b(?:without|before|prior to|previously to) (?:the |this |my )?(?:\w+ )?(?:fix|change|patch|pr|commit)/,
  /\b(?:on|against) (?:the )?(?:unmodified |unpatched |current |old )?`?(?:main|master|trunk|base|parent|code)\b/,
  /\b(?:revert(?:ing|ed)|stash(?:ing|ed)|removing the fix)\b/, // with the fix reverted
  /\bfail(?:s|ed)? (?:before|without it)\b|^\W*before\b/, // fails before and passes after
);
const TEST_FAILS = anyOf(
  /(?:tests?|specs?|cases?|fixture)\b.{0,100}\b(?:fail(?:s|ed|ing)?|red)\b/, // the new test fails
  /^\W*(?:it|they|both|all|each) (?:\w+ )?fail(?:s|ed)?\b.{0,120}\bpass/, // it fails on main and passes here
);
/** "Also fails on main" says that the change is not to blame, and "would fail" that nobody tried. */
const OTHER_SENSE =
  /\b(?:also|too|already|same|pre-?existing|unrelated|flaky|not|no|would|should|will|cannot)\b|n't\b/i;
/** A test that merely "fails on main" may be the bug itself. */
const SPEAKS_OF_THE_CHANGE = /\b(?:new|added|regression|without|revert\w*|pass\w*|fix|change|patch)\b/i;

/** The proof is one plain run on one machine. */
const NEEDS_MORE =
  /\b(?:windows|mac\w*|linux|arm\w*|\w+san|sanitizer|valgrind|race|sometimes|intermittent\w*|under load)\b/i;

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
