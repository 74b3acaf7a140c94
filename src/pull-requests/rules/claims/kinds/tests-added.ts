import type { PatchLine } from '../../../../model/patch.js';
import { anyOf } from '../../../../text/patterns.js';
import { listNames } from '../../../../text/text.js';
import type { Case } from '../../case.js';
import type { DiffFile } from '../../diff/diff.js';
import { isTestCode, SKIPS } from '../../diff/test-syntax.js';
import { type Action, isA, namesOf } from '../actions.js';
import { type Assertion, type ClaimKind, contradicted, doubted, unconfirmed, verified } from '../kind.js';
import { words } from '../words.js';

const TESTS = words('test tests unittest unittests testcase testcases doctest doctests specs e2e');
const TAILS = words(
  'case cases coverage suite suites file files class classes module method methods scenario scenarios',
);
/** These are tests only with such a word before them: "a regression case", but not "a special case". */
const NEED_A_KIND = words('coverage case cases fixture fixtures spec');
const KINDS_OF_TEST = words('regression unit integration e2e end-to-end test snapshot rspec request system');
const OTHER_COVERAGE = words(
  'code lint docs doc documentation man-page api type ci platform scan branch line monitoring',
);
const NAME_OF_A_TEST = anyOf(
  /(?:^|\/)(?:tests?|specs?|__tests__)\/[^*]+$/, // test/total.ts
  /[._](?:test|spec)\.\w+$/, // total.test.ts
  /(?:^|[/:.#])(?:test|should)_\w+_\w/, // test_rounds_half_up
);
const TEST_CLASS = /^[A-Z]\w+[a-z](?:Tests?|IT|Spec)(?:$|[#.:])|^Test[A-Z]\w+_\w/;
/** Wording that presents a test without a verb of adding. */
const PRESENTED = anyOf(
  /^\W*an? (?:[\w-]+ ){0,3}test (?:now )?(?:covers|verifies|checks|asserts|pins|locks|guards|reproduces|confirms)\b/,
  /^\W*(?:the )?regression (?:tests?|coverage) (?:now )?(?:cover|verif|check|assert|pin|lock|exercis|for\b)/,
  /^\W*(?!the |existing |ran |run )(?:[\w-]+ ){0,3}tests? (?:covering|verifying|asserting)\b(?!.*\b(?:pass|exist|already))/,
  /^\W*`[^`]*(?:test|spec)[^`]*` \(new\b/, // `total.test.ts` (new)
  /^\W*(?:yes, )?the (?:newly )?added (?:\w+ )?tests? (?:fail|cover|verif|check)/, // The added test fails on main
  /\b(?:also|additionally,?|just) adding (?:[\w-]+ ){0,3}tests?(?:[.:]| for )/, // Also adding tests.
  /^\W*(?:fix|handl|correct)\w* [^.;]*, with an? (?:regression|unit) test\b/, // Fixes it, with a regression test
  /\b(?:comes|ships) with (?:[\w-]+ ){0,3}tests?\b(?! [a-z]+s\b)/, // comes with unit tests
);
/** "It includes tests and fixtures" is said of packages and folders. */
const LISTS_CONTENTS = /^it (?:includes|contains) (?:the )?tests\b/i;
/** "Add tests to the ignore list", "added tests to CI" and "a test locally" add none to the diff. */
const NOT_TO_THE_DIFF = anyOf(
  /^(?:locally|manually|(?:to|in|into) ci\b)/,
  /^(?:to|in|into|from) (?:the|our) (?:\S+ ){0,2}(?:list|ci|matrix|workflow|pipeline|package|sdist|build)\b/,
);

/** No list of conventions is complete, so these signs make the diff no proof that a test is absent. */
const NAMED_LIKE_A_TEST = /(?:^|[^a-z])(?:tests?|specs?)(?![a-z])|Tests?(?![a-z])|\.stories\./;
const MAY_BE_A_TEST = anyOf(
  /\b(?:EXPECT|ASSERT)_(?:EQ|NE|TRUE|FALSE|OK|THAT)\b|\bassert_(?:eq|ne|matches|snapshot)!/, // GoogleTest, Rust
  /\bexpect\(.*\)\.to/, // Jest
  /_test_?\(\) ->|%(?:expect_)?test/, // Erlang, OCaml
  /^\s*(?:data_)?tests:/, // dbt
);

function isTest(action: Action): boolean {
  if (isA(action, TESTS, TAILS)) return true;
  if (isA(action, NEED_A_KIND) && action.thing.slice(0, -1).some((word) => KINDS_OF_TEST.has(word))) return true;
  const addsCoverage = action.verb === 'add' && action.thing.at(-1) === 'coverage' && action.rest[0] !== 'to';
  if (addsCoverage) return !action.thing.some((word) => OTHER_COVERAGE.has(word));
  const name = action.thing.at(-1)?.startsWith('`') ? namesOf(action).at(-1) : undefined;
  return action.verb === 'add' && name !== undefined && (NAME_OF_A_TEST.test(name) || TEST_CLASS.test(name));
}

function addsTest(action: Action): boolean {
  const { verb, thing, rest } = action;
  if (thing.includes('existing') && verb !== 'update') return false;
  if (NOT_TO_THE_DIFF.test(rest.join(' ')) || thing.includes('manual')) return false;
  if (verb === 'cover') return isCoveredByNew(action);
  return ['add', 'update', 'include'].includes(verb) && isTest(action);
}

/** "Cover the empty case with a test". */
function isCoveredByNew({ thing, rest }: Action): boolean {
  return thing.length > 0 && /^(?:with|in) (?!existing|the )(?:\S+ ){0,3}tests?$/.test(rest.join(' '));
}

const isAddedSkip = ({ kind, text }: PatchLine): boolean => kind === 'added' && SKIPS.test(text);

function possibleHost({ text }: Assertion, { diff }: Case): DiffFile | undefined {
  const speaksOfCi = diff.code.length === 0 || /\b(?:ci|workflow|job|pipeline)\b/i.test(text);
  return diff.files.find(({ path, status, kind, lines = [] }) => {
    if (status === 'removed' || kind === 'docs' || kind === 'meta' || kind === 'test') return false;
    const adds = (pattern: RegExp): boolean =>
      lines.some((line) => line.kind === 'added' && pattern.test(line.text.slice(0, 300)));
    if (kind === 'behaviour') return speaksOfCi || adds(/^\s*runs-on:/);
    return (kind === 'source' && NAMED_LIKE_A_TEST.test(path.slice(path.lastIndexOf('/') + 1))) || adds(MAY_BE_A_TEST);
  });
}

export const testsAdded: ClaimKind = {
  name: 'tests-added',
  covers: ['regression-test', 'tests-changed'],
  brings: 'tests-changed',
  fix: 'Push the test, or correct the description.',

  read: ({ actions, text }) => (actions.some(addsTest) && !LISTS_CONTENTS.test(text)) || PRESENTED.test(text),

  check(assertion, subject) {
    const { tests, diff } = subject;
    if (tests.files.length > 0) return verified(`Tests change in ${listNames(tests.files)}.`);
    // Ticking a whole checklist on a change without code claims nothing that matters.
    if (assertion.bareBox && diff.code.length === 0) return undefined;
    if (diff.partial && diff.files.length === 0) return unconfirmed('The changed files are not known.');
    if (tests.doubt) return doubted(`The diff cannot confirm it: ${tests.doubt}.`);
    const skipped = diff.files.find((file) => isTestCode(file) && file.lines?.some(isAddedSkip));
    if (skipped) return unconfirmed(`The new test in \`${skipped.path}\` is skipped.`);
    const verbs = assertion.actions.filter(addsTest).map(({ verb }) => verb);
    const touched =
      verbs.length > 0 && verbs.every((verb) => verb === 'update') && diff.files.find(({ kind }) => kind === 'test');
    const host = touched || possibleHost(assertion, subject);
    if (!host) return contradicted('The diff adds or changes no test.');
    const evidence = `No test was recognised, but it may be in \`${host.path}\`.`;
    return diff.code.length > 0 ? doubted(evidence) : unconfirmed(evidence);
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
      'Also adding some more tests.',
      'This PR includes a full suite of tests for the runner.',
      '## Testing instructions\nI have added two more test cases.',
      '- [x] We added unit and/or browser tests with this patch',
      'Added tests:\n- empty carts\n- half cents',
    ],
    others: [
      'Added a test script to package.json.',
      'Existing tests cover this.',
      'FAIL test/init.test.ts (52 s) › verify "flags" are added to the file',
      'This makes it easier to write new tests.',
      'No new tests are needed.',
      'The tests added there are slow.',
      'Added lint coverage for the scripts.',
      'Ships a command that finds a module and adds tests to it.',
    ],
  },
};
