import { wordSet } from '../../text/patterns.js';
import { phrases, wording } from '../../text/wordings.js';
import { argumentsOf, closingOf } from './brackets.js';
import { readCondition } from './conditions.js';
import { bound, type Demand, equality, isLiteral, presence, STRICTNESS, strictest, THROWN } from './demand.js';

// Frameworks build their matchers' names from the same words: `toBeNull`, `assertNull`, `be_nil`, `Is.Null`.
// The patterns below are tried on those words without the filler, so `toHaveBeenCalledWith` reads `called with`.
const FILLER = wordSet(
  'assert asserts assertions expect require check verify should must xct boost prop that soft later testing std',
  'to have has been are does and of a an self this static t s suite pytest chai resolves deep strict value',
);
const NEGATIONS = wordSet('not no never refute wont ne neq');
const THROWS = wording(/\b(?:throws?|thrown|raises?|raised|rejects|panics?|exception|warns)\b/, 'throw');
/** The matcher also checks what the error says. */
const SAYS_WHICH = wording(/\b(?:message|regexp?|match\w*|code|snapshot)\b/, 'raises regex');
const ANY_ERROR = wording(
  /^(?:(?:Base|Runtime)?Exception|Throwable|(?:Standard)?Error)(?:\.class|::class)?$/,
  'Exception.class',
);
const IS_TRUE = wording(/^(?:(?:be|is) )?(?:true|false)$/, 'be true');
const IS_ABSENT = wording(/\b(?:null|nil|none|undefined|empty|blank|zero)\b/, 'be null');
/** It asks only that a value is there, or is of some type. */
const IS_THERE = phrases(
  { pattern: /\b(?:defined|exists?|present|truthy|falsy|anything|positive)\b/, example: 'be defined' },
  { pattern: /\b(?:instance|instanceof|type|kind)\b/, example: 'is instance' },
  { pattern: /^(?:be )?(?:ok|called|error)$/, example: 'called' },
  { pattern: /^is (?:int|float|numeric|string|array|bool|object)$/, example: 'is array' },
);
const IS_WHOLE = phrases(
  { pattern: /\b(?:exactly|snapshot|only)\b/, example: 'match snapshot' },
  { pattern: /\b(?:called|awaited)\b.*\bwith\b/, example: 'called with' },
);
const IS_ABOVE = wording(/\b(?:greater|gt|ge|gte|above|least)\b/, 'be greater than');
const IS_BELOW = wording(/\b(?:less|lt|le|lte|below|most)\b/, 'at most');
/** It checks a part of a value, its size, or the value roughly. */
const IS_PART = phrases(
  { pattern: /\b(?:contains?|containing|includes?|in|subset|keys?|property)\b/, example: 'contain' },
  { pattern: /\b(?:match(?:es)?|regexp?|like|starts?|ends?)\b/, example: 'starts with' },
  { pattern: /\b(?:length|len|size|called)\b/, example: 'called times' },
  { pattern: /\b(?:close|near|almost|approx|allclose|within|between)\b/, example: 'almost equal' },
);
const IS_EQUAL = phrases(
  { pattern: /\b(?:equals?|eq|eql|streq|same|ne|neq|qcompare)\b/, example: 'equals' },
  { pattern: /^(?:be|is)$/, example: 'be' },
);
const NAME = /[A-Za-z_#][\w?!]*/y;

/** One call of a chain such as `assertThat(total).isNotNull().isEqualTo(3)`. */
interface Link {
  words: string[];
  args: string[];
}

function wordsOf(name: string): string[] {
  const spaced = name.replace(/([a-z\d])(?=[A-Z])|([A-Z])(?=[A-Z][a-z])/g, '$1$2 ');
  return (spaced.toLowerCase().match(/[a-z]+/g) ?? []).filter((word) => !FILLER.has(word));
}

/** Names without arguments belong to the next call, as in `.to.not.equal(3)`. */
function linksOf(chain: string): Link[] {
  const links: Link[] = [];
  let words: string[] = [];
  for (let at = 0; at < chain.length; ) {
    NAME.lastIndex = at;
    const name = NAME.exec(chain)?.[0];
    if (name) words.push(...wordsOf(name));
    else if ('({['.includes(chain.charAt(at))) {
      const close = closingOf(chain, at);
      links.push({ words, args: argumentsOf(chain.slice(at + 1, close)) });
      words = [];
      at = close;
    }
    at += name?.length ?? 1;
  }
  return words.length > 0 ? [...links, { words, args: [] }] : links;
}

/** The words that say whether and what it throws. */
function readThrow(name: string, args: string[], operands: string[]): Demand {
  const named = args.filter((arg) => !/=>|->|^(?:lambda|function|func)\b/.test(arg) && !ANY_ERROR.test(arg));
  const hasText = SAYS_WHICH.test(name) || named.some((arg) => /^(?:match ?= ?)?\w?"/.test(arg));
  const strictness = hasText ? STRICTNESS.exact : named.length > 0 ? STRICTNESS.partial : STRICTNESS.holds;
  return { strictness, operands: [...operands, THROWN] };
}

function readLink({ words, args }: Link, subjects: string[]): Demand | undefined {
  const isNegated = words.some((word) => NEGATIONS.has(word));
  const name = words.filter((word) => !NEGATIONS.has(word) || word.startsWith('ne')).join(' ');
  const operands = [...subjects, ...args];
  const condition = operands.find((operand) => !/^"\d*"$/.test(operand)) ?? '';
  if (name === '' || IS_TRUE.test(name) || (name === 'ok' && subjects.length === 0))
    return readCondition(condition, isNegated !== name.endsWith('false'));
  if (isNegated && /\b(?:called|awaited)\b/.test(name)) return { strictness: STRICTNESS.exact, operands };
  if (name === 'pass') return { strictness: STRICTNESS.alwaysTrue, operands: [] };
  if (THROWS.test(name)) return isNegated ? presence(operands) : readThrow(name, args, operands);
  if (IS_WHOLE.test(name)) return { strictness: STRICTNESS.exact, operands };
  if (IS_ABSENT.test(name)) return isNegated ? presence(operands) : { strictness: STRICTNESS.exact, operands };
  if (IS_THERE.test(name))
    return isNegated && name !== 'error' ? { strictness: STRICTNESS.holds, operands } : presence(operands);
  const operator = IS_ABOVE.test(name) ? '>' : IS_BELOW.test(name) && '<';
  if (operator) return bound(operands, operator + (/equal|[gl]t?e\b|least|most/.test(name) ? '=' : ''));
  if (/\b(?:length|len|size)\b/.test(name) && args.at(-1) === '0' && !isNegated) return equality(operands);
  if (IS_PART.test(name)) return { strictness: STRICTNESS.partial, operands };
  if (!IS_EQUAL.test(name)) return undefined;
  if (isNegated) return presence(operands);
  const truth = operands.slice(0, 2).findIndex((operand) => /^(?:true|false)$/i.test(operand));
  if (truth === -1) return equality(operands);
  const check = readCondition(operands[1 - truth] ?? '', /false/i.test(operands[truth] ?? ''));
  return check.strictness === STRICTNESS.holds ? equality(operands) : check;
}

/** `expect(total).to eq 3` and `total shouldBe 3` as calls with brackets. */
const withBrackets = (chain: string): string =>
  chain.replace(/^([\w. ]*\w) (?=[^a-z({]|true|false|null)(.+)$/s, '$1($2)');

/** What a chain of matchers demands of its subjects. */
export function readMatchers(subjects: string[], chain: string): Demand {
  const comparison = /^\.to be (?=[<>=])/.exec(chain);
  if (comparison) return readCondition(`${subjects[0]} ${chain.slice(comparison[0].length)}`);
  const links = linksOf(withBrackets(chain)).filter(({ words, args }) => words.length > 0 || args.length > 0);
  const checks = links.map((link) => {
    // A matcher that only wraps another: `.To(Equal(3))`, `is(notNullValue())`.
    const [inner = ''] = link.args;
    const wraps = link.words.every((word) => word === 'is' || word === 'not') && /^\w+\(/.test(inner);
    return wraps ? readMatchers(subjects, `${link.words.join('.')}.${inner}`) : readLink(link, subjects);
  });
  const known = checks.filter((check) => check !== undefined);
  if (known.length > 0 && checks.at(-1)) return strictest(known);
  return {
    strictness: STRICTNESS.holds,
    operands: [...subjects, ...links.flatMap(({ args }) => args)],
    isCustom: true,
  };
}

/** What a call such as `assertEquals(3, total)` or `expect(total).toBe(3)` demands. */
export function readCall(callee: string, allArgs: string[], chain: string): Demand {
  const args = /^(?:t|tt|[\w.]+\.T\(\))$/.test(allArgs[0] ?? '') && allArgs.length > 1 ? allArgs.slice(1) : allArgs;
  // The mock in `send.assert_called_once()` is what it is about.
  const [, mock, method] = /^(.+)\.(assert_(?:\w+_)?(?:call|await)\w*)$/.exec(callee) ?? [];
  if (callee === '#require') return presence(args.slice(0, 1));
  const words = wordsOf(method ?? callee);
  const isNamed = words.length > 0 && !/That/.test(callee);
  const [subject = '', second = ''] = args;
  if (!isNamed && /^\s*\??(?:\.|->)/.test(chain)) return readMatchers([subject], `${words.join(' ')}${chain.trim()}`);
  if (!isNamed && args.length > 1 && /that$|^expect(?:Later)?$/i.test(callee)) {
    const isValue =
      isLiteral(second) || !/^(?:\w+\.)*\w+\(|^(?:is|has|finds|throws)[A-Z]|^(?:Is|Has|Does)\./.test(second);
    return readMatchers([subject], isValue ? `equals(${second})` : second);
  }
  const check = readLink({ words, args }, mock ? [mock] : []);
  return check ?? { strictness: STRICTNESS.holds, operands: args, isCustom: true };
}
