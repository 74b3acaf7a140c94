import { baseName } from '../../../../text/paths.js';
import { listNames } from '../../../../text/text.js';
import { type Phrases, phrases } from '../../../../text/wordings.js';
import type { Case } from '../../case.js';
import { addedProse, changedCodeLines } from '../../diff/code-lines.js';
import type { DiffFile } from '../../diff/diff.js';
import { addsSkip, isTestCode } from '../../diff/test-syntax.js';
import { type ClaimKind, type ClaimSentence, contradicted, doubted, hidden, unconfirmed, verified } from '../kind.js';
import { claimsTests } from '../test-wording.js';

/** Signs of a test in a form that the gate does not know. With one of them, the claim is only doubted. */
const NAMED_LIKE_A_TEST = /(?:^|[^a-z])(?:tests?|specs?)(?![a-z])|Tests?(?![a-z])|\.stories\./;
const MAY_BE_A_TEST = phrases(
  { pattern: /\b(?:EXPECT|ASSERT)_(?:EQ|NE|TRUE|FALSE|OK|THAT)\b/, example: 'EXPECT_TRUE(cart.empty());' },
  { pattern: /\bassert_(?:eq|ne|matches|snapshot)!/, example: 'assert_matches!(total, Ok(3));' },
  { pattern: /\bexpect\(.*\)\.to/, example: 'expect(total).toBe(3);' },
  // Erlang, OCaml and dbt.
  { pattern: /_test_?\(\) ->/, example: 'total_test() ->' },
  { pattern: /%(?:expect_)?test/, example: 'let%test "total" = total [] = 0' },
  { pattern: /^\s*(?:data_)?tests\s*[:={]/, example: 'data_tests:' },
);

function fileThatMayHoldIt({ text }: ClaimSentence, { diff }: Case): DiffFile | undefined {
  const speaksOfCi = diff.code.length === 0 || /\b(?:ci|workflow|job|pipeline)\b/i.test(text);
  return diff.files.find((file) => {
    const { path, status, kind, lines = [] } = file;
    if (status === 'removed' || kind === 'docs' || kind === 'meta' || kind === 'test') return false;
    const adds = (pattern: Phrases): boolean =>
      lines.some((line) => line.kind === 'added' && pattern.test(line.text.slice(0, 300)));
    // A doctest stands in a comment, where only its first line has a mark.
    if (/\bdoc[ -]?tests?\b/i.test(text) && addedProse(file).length > 0) return true;
    if (kind === 'behaviour') return speaksOfCi || adds(/^\s*runs-on:/);
    return (kind === 'source' && NAMED_LIKE_A_TEST.test(baseName(path))) || adds(MAY_BE_A_TEST);
  });
}

/** A test file that changes as the sentence says, though the change is no evidence: a helper, or a weakened test. */
function touchedTest({ actions }: ClaimSentence, { diff }: Case): DiffFile | undefined {
  const onlyUpdates = actions.length > 0 && actions.every(({ verb }) => verb === 'update');
  return diff.files.find(
    (file) => file.kind === 'test' && (onlyUpdates || changedCodeLines(file).some(({ kind }) => kind === 'added')),
  );
}

export const testsAdded: ClaimKind = {
  name: 'tests-added',
  covers: ['regression-test', 'tests-changed'],
  brings: 'tests-changed',
  fix: 'Push the test, or correct the description.',
  read: (assertion, subject) => claimsTests(assertion, subject) !== undefined,
  isSure: (assertion, subject) => claimsTests(assertion, subject) === 'sure',

  check(assertion, subject) {
    const { tests, diff } = subject;
    if (tests.files.length > 0) return verified(`Tests change in ${listNames(tests.files)}.`);
    // Ticking a whole checklist on a change without code claims nothing that matters.
    if ((assertion.bareBox || assertion.block.printed) && diff.code.length === 0) return undefined;
    if (diff.partial && diff.files.length === 0) return unconfirmed('The changed files are not known.');
    if (tests.doubt) return hidden(`The diff cannot confirm it: ${tests.doubt}.`);
    if (tests.weakened.length > 0) return doubted(`The edit to ${listNames(tests.weakened)} checks nothing new.`);
    const skipped = diff.files.find((file) => isTestCode(file) && addsSkip(file));
    if (skipped) return unconfirmed(`The new test in \`${skipped.path}\` is skipped.`);
    const host = fileThatMayHoldIt(assertion, subject);
    const lack = diff.code.length > 0 ? (host ? hidden : doubted) : unconfirmed;
    if (host) return lack(`No test was recognised, but it may be in \`${host.path}\`.`);
    const touched = touchedTest(assertion, subject);
    if (touched) return lack(`\`${touched.path}\` changes, but no test in it checks more than before.`);
    return contradicted('The diff adds or changes no test.');
  },

  examples: {
    claims: [
      'Added a regression test confirming that half cents round up.',
      'Add regression tests for half-cent totals.',
      '- document the limit and add end-to-end coverage',
      'Added `CartTotalTest` covering half-cent totals.',
      'New unit tests in `test/total.test.ts` cover it.',
      'Two tests were added to the cart suite.',
      'Adds a flag for dry runs, with tests.',
      'Updated the parser, its tests and the guide.',
      'A unit test pins the order.',
      'Fixes the rounding, with a regression test.',
      '`test/total.test.ts` adds two tests.',
      'Return zero from the helper and cover it with unit tests.',
      'Three cases were added to `CartSpec`.',
      'Added assertions to the cart tests.',
      'Added narrowing regressions covering unions.',
      'The fix skips empty carts, and adds tests.',
      'See the included tests.',
      'Yes, with added tests.',
      '- Add cart.test.js: 17 cases',
      'Both sides include thorough tests covering every command.',
      'Extended `CartTest` with the empty case.',
      '`test_cart.py` gains two cases.',
      '- Tests: added three cases',
      '- [x] Tests have been added / updated (for fixes)',
      'Also adding some more tests.',
      'This PR includes a full suite of tests for the runner.',
      '## Testing instructions\nI have added two more test cases.',
      '- [x] We added unit and/or browser tests with this patch',
      'Added tests:\n- empty carts\n- half cents',
    ],
    others: [
      'Added a test script to package.json.',
      'Existing tests cover this.',
      'Adds an A/B test for the button.',
      'Added a null test before the dereference.',
      'Add `specs/limits.md`, which lists the limits.',
      'Added a special case.',
      "## Checklist\n- [x] I read the guide\n- I've added tests",
      'Adds benchmark coverage for filters.',
      'Add tests for your change.',
      'Steps to reproduce:\n1. Create a test',
      '## Checklist\n- Add tests',
      '- [ ] Tests\n  - Added unit tests',
      'Please make sure that:\n- Tests are added',
      '- [x] Tests added (not needed)',
      'FAIL test/init.test.ts (52 s) › verify "flags" are added to the file',
      'This makes it easier to write new tests.',
      'No new tests are needed.',
      'The tests added there are slow.',
      'Added lint coverage for the scripts.',
      'Ships a command that finds a module and adds tests to it.',
    ],
  },
};
