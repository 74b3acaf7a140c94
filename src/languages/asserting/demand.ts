import { wording } from '../../text/wordings.js';
/** How much an assertion demands, from least to most. */
export const STRICTNESS = {
  /** `expect(true).toBe(true)` */
  alwaysTrue: 0,
  /** `toBeDefined()`, `assertNotEqual(a, b)` */
  presence: 1,
  /** `assert cart.is_open` */
  holds: 2,
  /** `total > 100` */
  bound: 3,
  /** `toContain('a')`, `approx(1.5)` */
  partial: 4,
  /** `toBe(1299)` */
  exact: 5,
} as const;

/** What an assertion demands, and of what. */
export interface Demand {
  strictness: number;
  /** The expressions that it compares. Frameworks differ on which comes first. */
  operands: string[];
  /** A project's own assertion, which may be as strict as any. */
  isCustom?: boolean;
}

export const isLiteral = (code: string): boolean =>
  /^(?:-?\d[\w.]*|\w?"\d*"|true|false|null|nil|none|undefined|\[\]|\{\})$/i.test(code.trim());

/** The operand that stands for the error in a check such as `toThrow()`. */
export const THROWN = '<thrown>';

export const strictest = (checks: Demand[]): Demand => ({
  strictness: Math.max(STRICTNESS.alwaysTrue, ...checks.map(({ strictness }) => strictness)),
  operands: checks.flatMap(({ operands }) => operands),
});

const NOTHING = /^(?:null(?:ptr)?|nil|none|undefined)$/i;
const ANY_VALUE = wording(/^(?:expect\.any(?:thing)?\(\w*\)|(?:mock\.)?ANY|mock\.Anything|_)$/, 'expect.any(Number)');
const SOME_OF_A_VALUE = [
  wording(/\bapprox\(/, 'pytest.approx(1.5)'),
  wording(/\bexpect\.(?:any|closeTo|\w+(?:Containing|Matching))/, 'expect.objectContaining({ total: 3 })'),
  wording(/\bANY\b/, 'call(3, ANY)'),
  wording(/[,({[:] ?_ ?[,)}\]]/, '{:ok, _}'),
];

/** The check that two values are equal. */
export function equality(operands: string[]): Demand {
  const [left = '', right] = operands.map((operand) => operand.replace(/\s+/g, ''));
  // `x == x` is always true, but `f() == f()` tests that two calls agree.
  if (left === right && !left.includes('(')) return { strictness: STRICTNESS.alwaysTrue, operands };
  // Go asks after every call that it gave no error, which says nothing yet of its result.
  if (left === 'err' && right === 'nil') return { strictness: STRICTNESS.presence, operands };
  if (operands.some((operand) => ANY_VALUE.test(operand) || /^(?:typeof |type\()/.test(operand)))
    return { strictness: STRICTNESS.presence, operands };
  const isPartial = operands.some((operand) => SOME_OF_A_VALUE.some((pattern) => pattern.test(operand)));
  return { strictness: isPartial ? STRICTNESS.partial : STRICTNESS.exact, operands };
}

/** The check that a value is there, or differs from another. For a literal, that is always true. */
export function presence(operands: string[]): Demand {
  const isKnown = operands.length === 1 && operands.every((operand) => isLiteral(operand) && !NOTHING.test(operand));
  return { strictness: isKnown ? STRICTNESS.alwaysTrue : STRICTNESS.presence, operands };
}

/** What an expression is the size of, if it is one: `len(rows)`, `rows.length`. */
export function measuredBy(code: string): string | undefined {
  const size = /^(?:len|length|count|Enum\.count)\((.+)\)$|^(.+)(?:\.|->)(?:length|len|size|count)(?:\(\))?$/i.exec(
    code,
  );
  return size?.[1] ?? size?.[2];
}

/** The check that a value is above or below another. "More than none" only asks that something is there. */
export function bound(operands: string[], operator: string): Demand {
  const [value = '', limit] = operands;
  if (limit !== '0' || operator.startsWith('<')) return { strictness: STRICTNESS.bound, operands };
  return { strictness: operator === '>=' && measuredBy(value) ? STRICTNESS.alwaysTrue : STRICTNESS.presence, operands };
}
