import { anyOf } from '../../../text/patterns.js';
import type { Case } from '../case.js';
import { type Action, isA } from './actions.js';
import type { Assertion } from './kind.js';
import { isName, words } from './words.js';

const TESTS = words(`test tests unittest unittests testcase testcases doctest doctests mdtest mdtests proptest proptests
  specs e2e`);
const TAILS = words(`case cases coverage suite suites file files class classes module method methods scenario scenarios
  variant variants`);
/** These are tests only where something else says so: "a regression case", but not "a special case". */
const PARTS = words(
  'coverage case cases fixture fixtures spec assertion assertions scenario scenarios regressions snapshots',
);
const KINDS_OF_TEST =
  words(`regression unit integration e2e end-to-end test snapshot rspec jest vitest pytest junit bats
  playwright request system`);
/** Before "test", these leave it an automated test. */
const PLAIN =
  words(`a an the one this new another additional extra missing failing small simple basic minimal focused targeted
  dedicated corresponding matching existing and or and/or smoke browser acceptance functional property fuzz parameterized`);
/** Before "test", these make it an experiment, a condition in the code or a thing that is done by hand. */
const OTHER_TESTS =
  words(`a/b ab split multivariate null nil nullness none nan zero equality inequality identity emptiness
  truthiness membership bounds hit depth stencil alpha primality t chi-squared chi-square statistical significance hypothesis
  manual`);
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
  /^\W*(?:please )?see (?:the )?(?:included|added|new) (?:\w+ )?tests?\b/, // See the included tests
  /\b(?:comes|ships) with (?:[\w-]+ ){0,3}tests?\b(?! [a-z]+s\b)/, // comes with unit tests
);
/** "It includes tests and fixtures" is said of packages and folders. */
const LISTS_CONTENTS = /^it (?:includes|contains) (?:the )?tests\b/i;
/** "Add tests to the ignore list", "added tests to CI" and "a test locally" add none to the diff. */
const NOT_TO_THE_DIFF = anyOf(
  /^(?:locally|manually|(?:to|in|into) ci\b)/,
  /^(?:to|in|into|from) (?:the|our) (?:\S+ ){0,2}(?:list|ci|matrix|workflow|pipeline|package|sdist|build)\b/,
);

const UNDER_TESTING = /\b(?:test(?:s|ing|ed)?|verification|validation)\b/;
/** Only an automated test does these. */
const ACTS_AS_A_TEST =
  /^(?:(?:that|which|to) )?(?:cover|assert|reproduc|exercis|pin|fail|prov|verif|confirm|demonstrat)/;
/** "A range test before the lookup" is a condition. */
const PLACE_IN_CODE = /^(?:\S+ ){0,3}(?:before|instead|at (?:runtime|startup))\b/;

type Reading = 'sure' | 'unsure' | undefined;

function isTestName(token: string | undefined, { diff, search }: Case): boolean {
  const name = isName(token) ? (token ?? '').slice(1, -1) : '';
  if (/\.(?:mdx?|rst|txt)$/.test(name) && /\bspecs?\//.test(name)) return false;
  if (NAME_OF_A_TEST.test(name)) return true;
  // `PodSpec` is named like a test, but the product's code has it.
  return TEST_CLASS.test(name) && !diff.code.some(({ path }) => path === search.fileWith(name, 'added'));
}

/** "Three cases were added to `CartSpec`", "added assertions to the cart tests". */
function isPutInTests({ rest }: Action, subject: Case): boolean {
  const isInTests = /^(?:to|in) (?:[^\s,]+ ){0,3}(?:tests|test suite)\b|\bas (?:\S+ )?tests\b/.test(rest.join(' '));
  return isInTests || (/^(?:to|in)$/.test(rest[0] ?? '') && isTestName(rest[1], subject));
}

/** For a thing whose noun is "test". The word before it may make it something else. */
function readNoun({ thing, rest }: Action, heading: string, { diff }: Case): Reading {
  const plain = thing.filter((token) => !isName(token));
  const at = plain.findLastIndex((token) => token.split('/').some((word) => TESTS.has(word)));
  const [before = 'a', noun] = [plain[at - 1], plain[at]];
  if (OTHER_TESTS.has(before)) return undefined;
  if (KINDS_OF_TEST.has(before) || at < plain.length - 1 || ACTS_AS_A_TEST.test(rest.join(' '))) return 'sure';
  if (UNDER_TESTING.test(heading)) return 'sure';
  if (noun === 'specs') return diff.files.some(({ path }) => path.endsWith('.rb')) ? 'sure' : 'unsure';
  const isPlain = PLAIN.has(before) || !/^[a-z][a-z-]+$/.test(before);
  // The product has a "speed test" if its code does.
  const inCode = isPlain ? undefined : new RegExp(`${before.replaceAll('-', '.?')}[ _-]?test`, 'i');
  if (inCode && diff.code.some(({ path, patch = '' }) => inCode.test(path) || inCode.test(patch))) return undefined;
  return PLACE_IN_CODE.test(rest.join(' ')) || (noun === 'test' && !isPlain) ? 'unsure' : 'sure';
}

function readThing(action: Action, heading: string, subject: Case): Reading {
  const { verb, thing, rest } = action;
  if (isA(action, TESTS, TAILS)) return readNoun(action, heading, subject);
  if (!isA(action, PARTS)) return verb === 'add' && isTestName(thing.at(-1), subject) ? 'sure' : undefined;
  if (thing.slice(0, -1).some((word) => KINDS_OF_TEST.has(word)) || isPutInTests(action, subject)) return 'sure';
  if (thing.at(-1) === 'coverage') {
    if (rest[0] === 'to' || thing.some((word) => OTHER_COVERAGE.has(word))) return undefined;
    return verb === 'add' ? 'sure' : 'unsure';
  }
  if (verb === 'add' && thing.at(-1) === 'regressions') return 'sure';
  return UNDER_TESTING.test(heading) ? 'unsure' : undefined;
}

/** "Cover it with unit tests". */
function isCoveredByNew({ thing, rest }: Action): boolean {
  const covering = [...thing, ...rest].join(' ');
  return /^(?!by |in |with )\S.* (?:with|in) (?!existing|the |manual)(?:[^\s,]+ ){0,3}tests?(?:$| [,(]| and | for | in )/.test(
    covering,
  );
}

function readAction(action: Action, heading: string, subject: Case): Reading {
  const { verb, thing, rest } = action;
  if (thing.includes('existing') && verb !== 'update') return undefined;
  if (NOT_TO_THE_DIFF.test(rest.join(' ')) || thing.includes('manual')) return undefined;
  if (verb === 'cover') return isCoveredByNew(action) ? 'sure' : undefined;
  const reading = ['add', 'update', 'include'].includes(verb) ? readThing(action, heading, subject) : undefined;
  return reading && action.isLoose ? 'unsure' : reading;
}

/** Whether the sentence says that this change adds or edits automated tests, and whether it can mean nothing else. */
export function claimsTests({ actions, text, heading }: Assertion, subject: Case): Reading {
  if (PRESENTED.test(text)) return 'sure';
  const readings = LISTS_CONTENTS.test(text) ? [] : actions.map((action) => readAction(action, heading, subject));
  return readings.includes('sure') ? 'sure' : readings.find(Boolean);
}
