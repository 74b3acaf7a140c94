import { memoised } from '../../../text/memo.js';
import { anyOf } from '../../../text/patterns.js';
import type { Case } from '../case.js';
import type { Diff } from '../diff/diff.js';
import { type Action, isA } from './actions.js';
import type { ClaimSentence } from './kind.js';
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
const NAME_OF_A_TEST = anyOf(
  /(?:^|\/)(?:tests?|specs?|__tests__)\/[^*]+$/, // test/total.ts
  /[._](?:test|spec)\.\w+$/, // total.test.ts
  /(?:^|\/)test_\w+\.py$/, // test_total.py
  /(?:^|[/:.#])(?:test|should)_\w+_\w/, // test_rounds_half_up
);
const SPECIFICATION = /\bspecs?\/.*\.(?:mdx?|rst|txt|adoc|html|pdf|ya?ml|json|xml|proto|tla)$/;
const TEST_CLASS = /^[A-Z]\w+[a-z](?:Tests?|IT|Spec)(?:$|[#.:])|^Test[A-Z]\w+_\w/;
/** Wording that presents a test without a verb of adding. */
const PRESENTED = anyOf(
  /^\W*an? (?:[\w-]+ ){0,3}test (?:now )?(?:covers|verifies|checks|asserts|pins|locks|guards|reproduces|confirms)\b/,
  /^\W*(?:the )?regression (?:tests?|coverage) (?:now )?(?:cover|verif|check|assert|pin|lock|exercis|for\b)/,
  /^\W*(?!the |existing |ran |run )(?:[\w-]+ ){0,3}tests? (?:covering|verifying|asserting)\b(?!.*\b(?:pass|exist|already))/,
  /^\W*`[^`]*(?:test|spec)[^`]*` \(new\b/, // `total.test.ts` (new)
  /^\W*(?:yes, )?the (?:newly )?added (?:\w+ )?tests? (?:fail|cover|verif|check)/, // The added test fails on main
  /\b(?:also|additionally,?|just|i'm|i am|we're) adding (?:[\w-]+ ){0,3}tests?(?:[.:]| for | too)/, // Also adding tests.
  /^\W*(?:fix|handl|correct)\w* [^.;]*, with an? (?:regression|unit) test\b/, // Fixes it, with a regression test
  /^\W*(?:please )?see (?:the )?(?:included|added|new) (?:\w+ )?tests?\b/, // See the included tests
  /^\W*(?:both|each|all|this)\b[\w ]{0,20} includes? (?:[\w-]+ ){0,2}tests (?:covering|verifying|asserting)\b/, // Both include tests covering it
  /\b(?:comes|ships) with (?:[\w-]+ ){0,3}tests?\b(?! [a-z]+s\b)/, // comes with unit tests
);
/** A test that is only named. It may be an old one, or one that was run by hand. */
const NAMED = anyOf(
  /^\W*regression (?:tests?|coverage)\W{0,2}(?::| [—–-]) \S/, // Regression test: an empty cart
  /^\W*(?:an? )?(?:unit|integration|e2e) tests? for \S/, // Unit tests for the empty cart
);
/** With these, such a line reports a run, or says why there is no new test. */
const NO_NEW_TEST = anyOf(
  /\b(?:pass(?:e[sd]|ing)?|green|ok|ran|manual\w*|exist\w*|already|unchanged|still|covered|are|were|will|would)\b|[✅✔]/,
  /(?::| [—–-])\W*(?:run|no|none|not|n\/a|todo|tbd|see|skipped|hard|\w+n't|cannot)\b/,
  /`[\w./-]+ [^`]*(?:test|spec|--)[^`]*`|`\w*(?:test|spec) [^`]*`/, // a command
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
const PLACE_IN_CODE = anyOf(
  /^(?:\S+ ){0,3}(?:before|instead|at (?:runtime|startup))\b/,
  /^for `?(?:null|nil|none|undefined|nan|zero)`?(?:$| (?:in|to|so)\b)/, // a test for null
);
/** "Tests: 3 new cases", and "`cart.test.ts` gains two cases". */
const LABEL = /^\W*?(`[^`]+`|[\w ]{1,20}?)(?::| [—–-]| gains| adds) /;

/** `tests` is under a label or a file name that says so, and `testing` is where the author says how it was tried. */
type Place = 'tests' | 'testing' | 'elsewhere';
type Reading = 'sure' | 'unsure' | undefined;

/** What the product's own code calls a test or a spec, as `speedtest` for `runSpeedTest` and `podspec` for `PodSpec`. */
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
  // `PodSpec` is named like a test, but the product's code has it.
  return TEST_CLASS.test(name) && !namesInCode(diff).has(/[A-Z][a-z]+Spec$/.exec(name)?.[0].toLowerCase() ?? '');
}

/** "Three cases were added to `CartSpec`", "added assertions to the cart tests". */
function isPutInTests({ rest }: Action, subject: Case): boolean {
  const isInTests = /^(?:to|in) (?:[^\s,]+ ){0,3}(?:tests|test suite)\b|\bas (?:\S+ )?tests\b/.test(rest.join(' '));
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
  // The product has a "speed test" if its code does.
  if (namesInCode(subject.diff).has(`${before}test`)) return undefined;
  // "A connection test", and "lab tests to the patient's record".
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

/** "Cover it with unit tests". */
function isCoveredByNew({ thing, rest }: Action): boolean {
  const covering = [...thing, ...rest].join(' ');
  return /^(?!by |in |with )\S.* (?:with|in) (?!existing|the |manual)(?:[^\s,]+ ){0,3}tests?(?:$| [,(]| and | for | in )/.test(
    covering,
  );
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

function onlyNamesATest({ labelled, heading, block }: ClaimSentence): boolean {
  // Where the author says how it was tried, or ticks a box, "unit tests for the cart" may be those that they ran.
  const mayBeARun = (block.checked || UNDER_TESTING.test(heading)) && !/^\W*regression/i.test(labelled);
  return NAMED.test(labelled) && !NO_NEW_TEST.test(labelled) && !mayBeARun;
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
