import { phrases, wording } from '../../../../text/wordings.js';
import type { Case } from '../../case.js';
import { type ClaimKind, type ClaimSentence, doubted, unconfirmed } from '../kind.js';
import { UNDER_TESTING } from '../presented-tests.js';
import { whatRunsSay } from '../test-runs.js';
import { WITHOUT_THE_CHANGE } from './fails-without-change.js';
import { TEST_COMMAND } from './tests-pass.js';

/** These admit a failure wherever they stand. */
const ADMITS = phrases(
  {
    pattern: /^\W*(?:some|a few|\d+) (?:\w+ )?tests are (?:currently )?failing\.?$/,
    example: 'Some tests are failing.',
  },
  {
    pattern: new RegExp(`^\\W*${TEST_COMMAND.source} ?(?:\\(|[:—–-] )(?:fails|failed|failing)\\b`),
    example: '`npm test` (fails)',
  },
  { pattern: new RegExp(`^❌ ?${TEST_COMMAND.source}`), example: '❌ `npm test`' },
  {
    pattern: /\btests? (?:(?:is|are) still failing|still fails?|(?:do|does)(?: not|n't) pass yet)\b/,
    example: 'Two tests still fail.',
  },
  {
    pattern: /\b(?:could(?: not|n't)|unable to) get (?:\w+ ){0,3}tests? (?:to pass|passing)\b/,
    example: 'I could not get the tests to pass.',
  },
);
/** Outside the section on testing, these more often describe the bug. */
const REPORTS_FAILURE = phrases(
  {
    pattern: new RegExp(`^\\W*${TEST_COMMAND.source}\\W{1,6}(?:currently |still )?(?:fails|failed|failing)\\b`),
    example: '`npm test` fails',
  },
  {
    pattern:
      /^\W*(?:[\w-]+ ){0,3}tests? (?:(?:is|are) )?(?:currently )?(?:fails?|failing)(?:$|[.,:]| (?:on|in|because|due|locally))/,
    example: 'The cart tests fail locally.',
  },
  { pattern: /\b[1-9]\d* (?:tests? )?(?:failed|failing)\b/, example: '40 passed, 2 failed' },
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

function isUnderTesting({ block }: ClaimSentence, { document }: Case): boolean {
  return document.sections.some(({ heading, blocks }) => UNDER_TESTING.test(heading) && blocks.includes(block));
}

export const testsFail: ClaimKind = {
  name: 'tests-fail',
  fix: 'Make the tests pass, or say why the failure has nothing to do with this change.',
  read(assertion, subject) {
    const { text, labelled } = assertion;
    const isSaid = ADMITS.test(text) || (REPORTS_FAILURE.test(text) && isUnderTesting(assertion, subject));
    return isSaid && !WITHOUT_THE_CHANGE.test(labelled) && !EXPECTED.test(text);
  },
  check({ block }, subject) {
    const runs = whatRunsSay(subject);
    // The failure has a finding of its own.
    if (runs?.status === 'contradicted') return { status: 'verified', evidence: runs.evidence };
    if (runs?.status === 'verified') return unconfirmed(runs.evidence);
    if (NOT_THIS_CHANGE.test(block.text)) return unconfirmed('The author says that this change is not the cause.');
    return doubted("By the author's own word tests fail, and no run shows them passing.");
  },
  examples: {
    claims: [
      '- `npm test` *(fails: 4 test files failed)*',
      'Two tests still fail.',
      'Some tests are failing.',
      '## Testing\n40 passed, 2 failed',
    ],
    others: [
      'The tests fail on Windows.',
      '## Testing\nThe new test fails on main.',
      '## Testing\n40 passed, 0 failed',
    ],
  },
};
