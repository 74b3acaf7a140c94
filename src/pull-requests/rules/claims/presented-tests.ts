import { phrases, wording } from '../../../text/wordings.js';
import type { ClaimSentence } from './kind.js';

// Sentences that put a test forward without a verb of adding.

/** These say that the test is this change's own. */
export const PRESENTED = phrases(
  {
    pattern:
      /^\W*an? (?:[\w-]+ ){0,3}test (?:now )?(?:covers|verifies|checks|asserts|pins|locks|guards|reproduces|confirms)\b/,
    example: 'A unit test pins the order.',
  },
  {
    pattern: /^\W*(?:the )?regression (?:tests?|coverage) (?:now )?(?:cover|verif|check|assert|pin|lock|exercis|for\b)/,
    example: 'The regression test covers an empty cart.',
  },
  {
    pattern:
      /^\W*(?!the |existing |ran |run )(?:[\w-]+ ){0,3}tests? (?:covering|verifying|asserting)\b(?!.*\b(?:pass|exist|already))/,
    example: 'Unit tests covering half cents',
  },
  { pattern: /^\W*`[^`]*(?:test|spec)[^`]*` \(new\b/, example: '`total.test.ts` (new)' },
  {
    pattern: /^\W*(?:yes, )?the (?:newly )?added (?:\w+ )?tests? (?:fail|cover|verif|check)/,
    example: 'The added test fails on main.',
  },
  {
    pattern: /\b(?:also|additionally,?|just|i'm|i am|we're) adding (?:[\w-]+ ){0,3}tests?(?:[.:]| for | too)/,
    example: 'Also adding tests.',
  },
  {
    pattern: /^\W*(?:please )?see (?:the )?(?:included|added|new) (?:\w+ )?tests?\b/,
    example: 'See the included tests.',
  },
  {
    pattern:
      /^\W*(?:both|each|all|this)\b[\w ]{0,20} includes? (?:[\w-]+ ){0,2}tests (?:covering|verifying|asserting)\b/,
    example: 'Both new commands include unit tests covering their flags.',
  },
  {
    pattern: /^\W*(?:fix|handl|correct)\w* [^.;]*, with an? (?:regression|unit) test\b/,
    example: 'Fixes the rounding, with a regression test.',
  },
  {
    pattern: /\b(?:comes|ships) with (?:[\w-]+ ){0,3}tests?\b(?! [a-z]+s\b)/,
    example: 'The parser comes with unit tests.',
  },
);
/** A test that is only named. It may be an old one, or one that was run by hand. */
const NAMED = phrases(
  { pattern: /^\W*regression (?:tests?|coverage)\W{0,2}(?::| [—–-]) \S/, example: 'Regression test: an empty cart' },
  { pattern: /^\W*(?:an? )?(?:unit|integration|e2e) tests? for \S/, example: 'Unit tests for the empty cart' },
);
/** A line that names a test, and has one of these, reports a run or says why there is no new test. */
const NO_NEW_TEST = phrases(
  { pattern: /(?:\b(?:pass(?:e[sd]|ing)?|green|ok|ran|manual\w*)\b|[✅✔])/, example: 'Unit tests for the cart pass.' },
  {
    pattern: /\b(?:exist\w*|already|unchanged|still|covered|are|were|will|would)\b/,
    example: 'Unit tests for the cart already exist.',
  },
  {
    pattern: /(?::| [—–-])\W*(?:run|no|none|not|n\/a|todo|tbd|see|skipped|hard|\w+n't|cannot)\b/,
    example: 'Regression test: none',
  },
  {
    pattern: /`(?:[\w./-]+ [^`]*(?:test|spec|--)|\w*(?:test|spec) )[^`]*`/,
    example: 'Regression test: `npm test cart`',
  },
);
/** A heading under which the author says how the change was tried. */
export const UNDER_TESTING = wording(/\b(?:test(?:s|ing|ed)?|verification|validation)\b/, 'how it was tested');

export function onlyNamesATest({ labelled, heading, block }: ClaimSentence): boolean {
  // Where the author says how it was tried, or ticks a box, "unit tests for the cart" may be those that they ran.
  const mayBeARun = (block.checked || UNDER_TESTING.test(heading)) && !/^\W*regression/i.test(labelled);
  return NAMED.test(labelled) && !NO_NEW_TEST.test(labelled) && !mayBeARun;
}
