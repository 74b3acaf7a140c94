import { phrases, wording } from '../../../../text/wordings.js';
import { type ClaimKind, doubted, unconfirmed } from '../kind.js';
import { whatRunsSay } from '../test-runs.js';
import { WITHOUT_THE_CHANGE } from './fails-without-change.js';
import { TEST_COMMAND } from './tests-pass.js';

/** A plain "the tests fail" is not among these, since it more often describes the bug. */
const ADMITS = phrases(
  {
    pattern: new RegExp(`^\\W*${TEST_COMMAND.source} ?(?:\\(|[:—–-] )(?:fails|failed|failing)\\b`),
    example: '`npm test` (fails)',
  },
  { pattern: new RegExp(`^❌ ?${TEST_COMMAND.source}`), example: '❌ `npm test`' },
  {
    pattern: /\btests? (?:(?:is|are) still failing|still fails?|(?:do|does)(?: not|n't) pass yet)\b/,
    example: 'Two tests still fail.',
  },
);
/** The failure was meant, or is in the past. */
const EXPECTED = wording(
  /\b(?:as expected|if|unless|when|previously|used to|disabl\w+|mutat\w+|control)\b/i,
  'Two tests fail if the guard is removed.',
);
/** The author has looked, and says that the change is not the cause. */
const NOT_THIS_CHANGE = wording(
  /\b(?:pre-?existing|unrelated|flaky|also fails?|same|already|environment\w*|known)\b/i,
  'Two unrelated tests still fail.',
);

export const testsFail: ClaimKind = {
  name: 'tests-fail',
  fix: 'Make the tests pass, or say why the failure has nothing to do with this change.',
  read: ({ text }) => ADMITS.test(text) && !WITHOUT_THE_CHANGE.test(text) && !EXPECTED.test(text),
  check({ block }, subject) {
    const runs = whatRunsSay(subject);
    // The failure has a finding of its own.
    if (runs?.status === 'contradicted') return { status: 'verified', evidence: runs.evidence };
    if (runs?.status === 'verified') return unconfirmed(runs.evidence);
    if (NOT_THIS_CHANGE.test(block.text)) return unconfirmed('The author says that this change is not the cause.');
    return doubted("By the author's own word tests fail, and no run shows them passing.");
  },
  examples: {
    claims: ['- `npm test` *(fails: 4 test files failed)*', 'Two tests still fail.'],
    others: [
      'The tests fail on Windows.',
      '## Testing\nThe new test fails on main.',
      '## Testing\n40 passed, 0 failed',
    ],
  },
};
