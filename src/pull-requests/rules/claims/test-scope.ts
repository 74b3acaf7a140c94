import { stem } from '../../../text/stem.js';
import { wording } from '../../../text/wordings.js';
import { isName, tokensOf, words } from './words.js';

/** Which tests a sentence speaks of. */
export interface TestScope {
  /** `command` is what a plain `npm test` runs, which need not be every kind of test. */
  extent: 'all' | 'command' | 'new' | 'old' | 'some';
  /** For `some`: the words of each group that it names. "Unit and browser tests" are two groups. */
  groups: string[][];
}

const NOUNS = words('test tests spec specs suite suites ci');
/** Words that do not narrow "tests": "the full test suite" is all of them. */
const WHOLE = words('full whole entire complete automated local project test other');
/** The name of the tests begins after one of these. */
const OPENERS =
  words(`the all our my its a an that i we ran run running verified confirmed checked ensured now also still
  locally both these those this their so then with yes : ; ( ) "`);
const PART = words('both these those this a an');
const NEW = words('new newly added updated changed regression');
const OLD = words('existing pre-existing old previous');
const JOINERS = words('and or , + &');
const PLACES = words('in for of under from');
/** A label such as "Verification:" does not narrow the tests, as "Cart:" does. */
const ON_TESTING = wording(/^(?:test|verif|valid|result|status|note|ci$|local)/, 'verification');
const EVERYWHERE = words(
  'the this my our a ci repo repository project workspace pr branch change changes total docker',
);
const RUNNERS =
  words(`npm pnpm yarn bun npx run test tests cargo go pytest python python3 uv poetry make mvn mvnw gradle
  gradlew jest vitest rspec bundle exec rake tox phpunit composer nextest ctest dotnet mix swift deno just mise
  all workspace features locked verbose quiet race clean`);
/** A check with one of these in its name runs only a part of the tests. */
const KINDS =
  words(`unit integration e2e end browser smoke acceptance functional system ui visual snapshot doc fuzz load
  performance compat conformance contract playwright cypress`);

/** The words of a check's or a test's name: `unitTests (linux)` has "unit", "test" and "linux". */
function wordsIn(name: string): string[] {
  const spaced = name.replace(/end.to.end/gi, 'e2e').replace(/([a-z])([A-Z])|(unit|doc)(test)/g, '$1$3 $2$4');
  return spaced.toLowerCase().match(/[a-z][a-z\d]+/g) ?? [];
}

function groupsOf(tokens: string[]): string[][] {
  const groups: string[][] = [[]];
  for (const token of tokens) {
    if (JOINERS.has(token)) groups.push([]);
    else if (!WHOLE.has(token)) groups.at(-1)?.push(...wordsIn(token).filter((word) => !NOUNS.has(word)));
  }
  return groups.filter((group) => group.length > 0);
}

function scopeOfCommand(command: string, tokens: string[]): TestScope {
  const place = placeAfter(tokens.slice(tokens.indexOf(command) + 1));
  const named = [command, ...place].flatMap(wordsIn).filter((word) => !RUNNERS.has(word));
  return named.length > 0 ? { extent: 'some', groups: [named] } : { extent: 'command', groups: [] };
}

/** "Tests in `cart`", "all tests pass for the parser". */
function placeAfter(tokens: string[]): string[] {
  const at = tokens.findIndex((token) => PLACES.has(token) || /^[,;:]$/.test(token));
  if (!PLACES.has(tokens[at] ?? '')) return [];
  const place = tokens.slice(at + 1).find((token) => !EVERYWHERE.has(token));
  return place === undefined || /^(?:\d|[,;:()]|pass|are$|me$|and$)/.test(place) ? [] : [place];
}

function scopeAt(tokens: string[], noun: number): TestScope {
  const opening = tokens.slice(0, noun).findLastIndex((token) => OPENERS.has(token));
  // In "lint and tests pass", nothing describes the tests.
  const before = JOINERS.has(tokens[noun - 1] ?? '') ? [] : tokens.slice(opening + 1, noun);
  const [isNew, isOld] = [NEW, OLD].map((ages) => before.some((token) => ages.has(token)));
  const described = before.filter((token) => !NEW.has(token) && !OLD.has(token));
  const place = groupsOf(placeAfter(tokens.slice(noun + 1))).flat();
  const groups = groupsOf(described).map((group) => [...group, ...place]);
  if (groups.length === 0 && place.length > 0) groups.push(place);
  if (isNew && !isOld) return { extent: 'new', groups };
  if (groups.length > 0) return { extent: 'some', groups };
  if (isOld && !isNew) return { extent: 'old', groups };
  // "12 tests pass", "the test passes" and "the providers: all tests pass" leave open which.
  const isCounted = before.some((token) => /^\d/.test(token)) && !tokens.slice(0, noun).includes('all');
  const isLabelled = tokens.slice(0, noun).includes(':') && !isName(tokens[0]) && !ON_TESTING.test(tokens[0] ?? '');
  const isPart =
    isCounted || isLabelled || PART.has(tokens[opening] ?? '') || /^(?:test|spec)$/.test(tokens[noun] ?? '');
  return { extent: isPart ? 'some' : 'all', groups };
}

/**
 * @example
 * testScope('The unit tests pass') // { extent: 'some', groups: [['unit']] }
 */
export function testScope(claim: string, command: string | undefined): TestScope {
  const tokens = tokensOf(claim.replace(/\(\d[^()]*\)/g, ''));
  const verb = tokens.findIndex((token) => /^(?:pass|green$|succeed)/.test(token));
  const noun = tokens.slice(0, Math.max(0, verb)).findLastIndex((token) => NOUNS.has(token));
  const said = noun === -1 ? undefined : scopeAt(tokens, noun);
  const ran = command === undefined ? undefined : scopeOfCommand(command, tokens);
  // "`pytest tests/cart`: all tests pass" speaks of those that the command ran.
  if (ran && (ran.extent === 'some' || !said || isName(tokens[0]))) return ran;
  return said ?? { extent: 'some', groups: [] };
}

/** Whether the name, of a check or a test, says that it is among the groups. */
export function isNamedIn({ groups }: TestScope, name: string): boolean {
  const found = new Set(wordsIn(name).map(stem));
  return groups.some((group) => group.every((word) => found.has(stem(word))));
}

/** Whether the check's name leaves out no kind of test, as `test (linux)` and unlike `e2e-tests`. */
export function runsEveryKind(name: string): boolean {
  return !wordsIn(name).some((word) => KINDS.has(word) && word !== 'unit');
}
