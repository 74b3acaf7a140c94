import { memoised } from '../../../text/memo.js';
import { phrases, wording } from '../../../text/wordings.js';
import type { Case } from '../case.js';
import type { Diff } from '../diff/diff.js';
import { type Action, isA } from './actions.js';
import type { ClaimSentence } from './kind.js';
import { onlyNamesATest, PRESENTED, UNDER_TESTING } from './presented-tests.js';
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
  'code lint docs doc documentation man-page api type ci platform scan branch line monitoring benchmark bench',
);
const NAME_OF_A_TEST = phrases(
  { pattern: /(?:^|\/)(?:tests?|specs?|__tests__)\/[^*]+$/, example: 'test/total.ts' },
  { pattern: /[._](?:test|spec)\.\w+$/, example: 'total.test.ts' },
  { pattern: /(?:^|\/)test_\w+\.py$/, example: 'test_total.py' },
  { pattern: /(?:^|[/:.#])(?:test|should)_\w+_\w/, example: 'test_rounds_half_up' },
);
/** A document in a folder named `specs`, which is no test. */
const SPECIFICATION = wording(
  /\bspecs?\/.*\.(?:mdx?|rst|txt|adoc|html|pdf|ya?ml|json|xml|proto|tla)$/,
  'specs/limits.md',
);
const TEST_CLASS = /^[A-Z]\w+[a-z](?:Tests?|IT|Spec)(?:$|[#.:])|^Test[A-Z]\w+_\w/;
/** This is said of a package or a folder, and not of the change. */
const LISTS_CONTENTS = wording(/^it (?:includes|contains) (?:the )?tests\b/i, 'It includes tests and fixtures.');
/** After "added tests", these words say that the tests went somewhere other than the diff. */
const NOT_TO_THE_DIFF = phrases(
  { pattern: /^(?:locally|manually|(?:to|in|into) ci\b)/, example: 'to CI' },
  {
    pattern: /^(?:to|in|into|from) (?:the|our) (?:\S+ ){0,2}(?:list|ci|matrix|workflow|pipeline|package|sdist|build)\b/,
    example: 'to the ignore list',
  },
);

/** After "a test", these words show that an automated test is meant. */
const ACTS_AS_A_TEST = wording(
  /^(?:(?:that|which|to) )?(?:cover|assert|reproduc|exercis|pin|fail|prov|verif|confirm|demonstrat)/,
  'that covers the empty cart',
);
/** After "a test", these words suggest a condition in the code. */
const PLACE_IN_CODE = phrases(
  { pattern: /^(?:\S+ ){0,3}(?:before|instead|at (?:runtime|startup))\b/, example: 'before the lookup' },
  { pattern: /^for `?(?:null|nil|none|undefined|nan|zero)`?(?:$| (?:in|to|so)\b)/, example: 'for null' },
);
/** After "added two cases", these words make the cases tests. */
const INTO_TESTS = phrases(
  { pattern: /^(?:to|in) (?:[^\s,]+ ){0,3}(?:tests|test suite)\b/, example: 'to the cart tests' },
  { pattern: /\bas (?:\S+ )?tests\b/, example: 'as regression tests' },
);
/** What follows "cover" where the tests are new. */
const COVERS_WITH_TESTS = wording(
  /^(?!by |in |with )\S.* (?:with|in) (?!existing|the |manual)(?:[^\s,]+ ){0,3}tests?(?:$| [,(]| and | for | in )/,
  'it with unit tests',
);
/** What a line starts with to name its subject: a word or two, or a file. */
const LABEL = wording(/^\W*?(`[^`]+`|[\w ]{1,20}?)(?::| [—–-]| gains| adds) /, 'Tests: 3 new cases');

/** `tests` is under a label or a file name that says so, and `testing` is where the author says how it was tried. */
type Place = 'tests' | 'testing' | 'elsewhere';
type Reading = 'sure' | 'unsure' | undefined;

/** Things in the product that are named like tests: `runSpeedTest` gives `speedtest`, and `PodSpec` gives `podspec`. */
const namesInCode = memoised(({ code }: Diff): Set<string> => {
  const texts = code.flatMap(({ path, lines = [] }) => [path, ...lines.map(({ text }) => text.slice(0, 300))]);
  const spaced = texts
    .filter((text) => /test|spec/i.test(text))
    .map((text) => text.replace(/([a-z])([A-Z])/g, '$1 $2'));
  const pairs = spaced.flatMap(
    (text) => text.toLowerCase().match(/\b[a-z]+[ _-]?(?:test|spec)|_[a-z]+_(?:test|spec)/g) ?? [],
  );
  return new Set(pairs.map((pair) => pair.replace(/[ _-]/g, '')));
});

function isTestName(token: string | undefined, { diff }: Case): boolean {
  const name = isName(token) ? (token ?? '').slice(1, -1) : '';
  if (SPECIFICATION.test(name)) return false;
  if (NAME_OF_A_TEST.test(name)) return true;
  // `PodSpec` is named like a test class, but is none if the product's code uses it.
  return TEST_CLASS.test(name) && !namesInCode(diff).has(/[A-Z][a-z]+Spec$/.exec(name)?.[0].toLowerCase() ?? '');
}

/** "Three cases were added to `CartSpec`". */
function isPutInTests({ rest }: Action, subject: Case): boolean {
  const isInTests = INTO_TESTS.test(rest.join(' '));
  return isInTests || (/^(?:to|in)$/.test(rest[0] ?? '') && isTestName(rest[1], subject));
}

/** For a thing whose noun is "test". The word before it may make it something else. */
function readNoun({ thing, rest }: Action, place: Place, subject: Case): Reading {
  const at = thing.findLastIndex((token) => !isName(token) && token.split('/').some((word) => TESTS.has(word)));
  const [before = 'a', noun, after] = [thing[at - 1], thing[at], thing[at + 1]];
  if (OTHER_TESTS.has(before)) return undefined;
  const isSpelledOut = KINDS_OF_TEST.has(before) || after !== undefined || isTestName(before, subject);
  if (isSpelledOut || place !== 'elsewhere' || ACTS_AS_A_TEST.test(rest.join(' '))) return 'sure';
  if (noun === 'specs') return subject.diff.files.some(({ path }) => path.endsWith('.rb')) ? 'sure' : 'unsure';
  if (PLACE_IN_CODE.test(rest.join(' '))) return 'unsure';
  if (PLAIN.has(before) || /^\d+$/.test(before)) return 'sure';
  // "Adds a speed test" is about a feature if the product's code has a `speedTest`.
  if (namesInCode(subject.diff).has(`${before}test`)) return undefined;
  // These may be features too: "adds a connection test", "adds lab tests to the patient's record".
  return rest[0] === 'for' || (noun !== 'test' && rest[0] !== 'to') ? 'sure' : 'unsure';
}

function readThing(action: Action, place: Place, subject: Case): Reading {
  const { verb, thing, rest } = action;
  if (isA(action, TESTS, TAILS)) return readNoun(action, place, subject);
  if (verb !== 'include' && isTestName(thing.at(-1), subject)) return 'sure';
  if (!isA(action, PARTS)) return undefined;
  const isOfTests = thing.slice(0, -1).some((word) => KINDS_OF_TEST.has(word)) || isPutInTests(action, subject);
  if (isOfTests || place === 'tests') return 'sure';
  if (thing.at(-1) === 'coverage') {
    if (rest[0] === 'to' || thing.some((word) => OTHER_COVERAGE.has(word))) return undefined;
    return verb === 'add' ? 'sure' : 'unsure';
  }
  if (verb === 'add' && thing.at(-1) === 'regressions') return 'sure';
  return place === 'testing' ? 'unsure' : undefined;
}

function isCoveredByNew({ thing, rest }: Action): boolean {
  return COVERS_WITH_TESTS.test([...thing, ...rest].join(' '));
}

function readAction(action: Action, place: Place, subject: Case): Reading {
  const { verb, thing, rest } = action;
  if (thing.includes('existing') && verb !== 'update') return undefined;
  if (NOT_TO_THE_DIFF.test(rest.join(' ')) || thing.includes('manual')) return undefined;
  if (verb === 'cover') return isCoveredByNew(action) ? 'sure' : undefined;
  const reading = ['add', 'update', 'include'].includes(verb) ? readThing(action, place, subject) : undefined;
  return reading && action.isLoose ? 'unsure' : reading;
}

function placeOf({ text, heading }: ClaimSentence, subject: Case): Place {
  const label = LABEL.exec(text)?.[1] ?? heading;
  if (/^(?:\w+ )?tests?$/i.test(label) || isTestName(label, subject)) return 'tests';
  return UNDER_TESTING.test(heading) ? 'testing' : 'elsewhere';
}

/** Whether the sentence says that this change adds or edits automated tests, and whether it can mean nothing else. */
export function claimsTests(assertion: ClaimSentence, subject: Case): Reading {
  const { actions, text } = assertion;
  if (PRESENTED.test(text)) return 'sure';
  const readings = LISTS_CONTENTS.test(text)
    ? []
    : actions.map((action) => readAction(action, placeOf(assertion, subject), subject));
  if (readings.includes('sure')) return 'sure';
  return readings.includes('unsure') || onlyNamesATest(assertion) ? 'unsure' : undefined;
}
