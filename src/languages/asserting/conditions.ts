import { wording } from '../../text/wordings.js';
import { argumentsOf, outline, splitOutside, unwrapped } from './brackets.js';
import { bound, type Demand, equality, presence, STRICTNESS, strictest } from './demand.js';

export const AND = /&&|\sand\s/g;
const MAX_DEPTH = 6;
const OR = /\s\|\|\s|\sor\s/g;
const COMPARISON = /===?|!==?|=~|[<>]=|(?<=[\w)\]])[<>](?=\d)|\s(?:is not|is|not in|in|instanceof|[<>]=?|=)\s/;
const OPPOSITES: Record<string, string> = { '<': '>=', '<=': '>', '>': '<=', '>=': '<' };
const NEGATION = /^(?:!|not\s)/;
/** The last call of an expression, in its outline: `name.startsWith(___)`. */
const LAST_CALL = /(\w{1,60})[!?]?\((_*)\)$/;

const COMPARES = wording(/^(?:\w*equals?|eq|matches)$/i, 'equals');
const LOOKS_INSIDE = wording(
  /^(?:contains\w*|includes?|starts_?with|ends_?with|has_?(?:prefix|suffix)|match\w*|search|test|\w*close)$/i,
  'startsWith',
);
const ASKS_FOR_PRESENCE = wording(
  /^(?:is_?(?:some|ok|err|present|instance|array|defined|integer|number|binary|list|map)|hasattr|callable|bool(?:ean)?)$/i,
  'is_some',
);
const ASKS_FOR_ABSENCE = wording(/^(?:is_?)?(?:empty|none|nil|null)$/i, 'isEmpty');

function readComparison(operator: string, operands: string[], isNegated: boolean): Demand {
  if (/^[<>]/.test(operator)) return bound(operands, isNegated ? (OPPOSITES[operator] ?? operator) : operator);
  if (operator === 'instanceof') return presence(operands);
  if (/in$|~/.test(operator)) return { strictness: STRICTNESS.partial, operands };
  const differs = /^!|not/.test(operator) !== isNegated;
  const [left = '', right = ''] = operands;
  if (differs) return presence(/^(?:null|nil|none|undefined)$/i.test(right) ? [left] : operands);
  return equality(operands);
}

function readCall(code: string, isNegated: boolean): Demand | undefined {
  const call = LAST_CALL.exec(outline(code));
  if (!call) return undefined;
  const [, name = '', inside = ''] = call;
  const receiver = code.slice(0, call.index).replace(/(?:\??\.|->|::)$/, '');
  const operands = [receiver, ...argumentsOf(code.slice(-1 - inside.length, -1))].filter(Boolean);
  if (COMPARES.test(name)) return { strictness: isNegated ? STRICTNESS.presence : STRICTNESS.exact, operands };
  if (LOOKS_INSIDE.test(name)) return { strictness: STRICTNESS.partial, operands };
  const asksForAbsence = ASKS_FOR_ABSENCE.test(name);
  if (!asksForAbsence && !ASKS_FOR_PRESENCE.test(name)) return undefined;
  return {
    strictness: !asksForAbsence || isNegated ? STRICTNESS.presence : STRICTNESS.exact,
    operands: [code, ...operands],
  };
}

/** What a test demands by asserting that an expression is true or, negated, that it is false. */
export function readCondition(expression: string, isNegated = false, depth = 0): Demand {
  const code = unwrapped(expression);
  if (depth > MAX_DEPTH) return { strictness: STRICTNESS.holds, operands: [code] };
  // A message inside the brackets makes a tuple, which is true.
  if (/^\(.*,\s*\w?"\d*"\s*\)$/s.test(expression.trim()) && argumentsOf(code).length === 2)
    return { strictness: STRICTNESS.alwaysTrue, operands: [] };
  for (const operator of [OR, AND]) {
    const parts = splitOutside(code, operator);
    if (parts.length < 2) continue;
    const checks = parts.map((part) => readCondition(part, isNegated, depth + 1));
    const all = strictest(checks);
    if ((operator === AND) !== isNegated) return all;
    // Either of two will do, so this demands less than each of them.
    return { ...all, strictness: Math.min(STRICTNESS.bound, ...checks.map(({ strictness }) => strictness)) };
  }
  const comparison = COMPARISON.exec(outline(code));
  if (comparison && !code.startsWith('not ')) {
    const operands = [code.slice(0, comparison.index), code.slice(comparison.index + comparison[0].length)];
    return readComparison(comparison[0].trim(), operands.map(unwrapped), isNegated);
  }
  if (NEGATION.test(code)) return readCondition(code.replace(NEGATION, ''), !isNegated, depth + 1);
  if ((isNegated ? /^(?:false|0)$/i : /^(?:true|1)$/i).test(code))
    return { strictness: STRICTNESS.alwaysTrue, operands: [] };
  return readCall(code, isNegated) ?? { strictness: STRICTNESS.holds, operands: [code] };
}
