import { splitOutside, squash } from '../../../../languages/asserting/brackets.js';
import { AND } from '../../../../languages/asserting/conditions.js';
import { isLiteral, measuredBy, STRICTNESS, THROWN } from '../../../../languages/asserting/demand.js';
import type { Assertion } from '../../../../languages/asserting/find.js';
import { phrases } from '../../../../text/wordings.js';

export const subjectsOf = ({ operands }: Assertion): string[] =>
  operands.filter((operand) => !isLiteral(operand)).map((operand) => operand.replace(/^[&*]|^await|^try/, ''));

const isPartOf = (part: string, whole: string): boolean =>
  part.startsWith(whole) && /^(?:[.[?!]|->)/.test(part.slice(whole.length));

export function haveSameSubject(a: Assertion, b: Assertion): boolean {
  const others = subjectsOf(b);
  return subjectsOf(a).some((subject) => others.includes(subject));
}

/** Whether they look at the same value, or one at a part or at the size of what the other looks at. */
export function areRelated(a: Assertion, b: Assertion): boolean {
  const others = subjectsOf(b);
  return (
    haveSameSubject(a, b) ||
    subjectsOf(a).some((subject) =>
      others.some(
        (other) =>
          isPartOf(subject, other) ||
          isPartOf(other, subject) ||
          [`(${subject})`, `,${subject})`, `(${subject},`].some((use) => other.includes(use)),
      ),
    )
  );
}

function checksOnlySizeOf(old: Assertion, now: Assertion): boolean {
  const measured = subjectsOf(now).map((subject) => measuredBy(subject));
  return !now.operands.includes('0') && subjectsOf(old).some((subject) => measured.includes(subject));
}

const comparesWithItself = ({ operands: [left, right] }: Assertion): boolean => left !== undefined && left === right;

/** `abs(total - 3) < 1` is about `total`. */
const measuresDistance = (old: Assertion, now: Assertion): boolean =>
  now.operands.some(
    (operand) => /abs\(/i.test(operand) && subjectsOf(old).some((subject) => operand.includes(`(${subject}-`)),
  );

/** `assert a and b` became `assert a`. */
function dropsACondition(old: Assertion, now: Assertion): boolean {
  const conditionsOf = ({ code }: Assertion): string[] =>
    splitOutside(code.replace(/^[\w.#!]+\s*(?:\((.*)\)$)?/s, '$1'), AND).map(squash);
  const [was, kept] = [conditionsOf(old), conditionsOf(now)];
  return kept.length > 0 && kept.length < was.length && kept.every((condition) => was.includes(condition));
}

/** `assert not items` says as much as `assert items == []`, and `assert ok` as much as `assert ok is True`. */
function saysTheSame({ operands }: Assertion, now: Assertion): boolean {
  const isNegated = /!(?!\()|\bnot\b|false|refute/i.test(now.code);
  return operands.some((operand) => (isNegated ? /^(?:\[\]|\{\}|""|0|false)$/i : /^true$/i).test(operand));
}

/** `is_none()` became `is_some()`: there now is a value, which is a new expectation. */
function isReversed(old: Assertion, now: Assertion): boolean {
  const turned = now.key
    .replace(/_some\b/, '_none')
    .replace(/BeDefined\(/, 'BeUndefined(')
    .replace(/not[_.]?(?=(?:to\.?)?(?:be[._]?)?(?:null|nil|none|empty|undefined))/i, '');
  return turned !== now.key && turned.toLowerCase() === old.key.toLowerCase();
}

/** Tried on an assertion's key, which has no blanks. */
const EXPECTS_NO_ERROR = phrases(
  { pattern: /\bnot\.(?:to\.?)?throw/, example: 'expect(pay).not.toThrow()' },
  { pattern: /(?:not_to|to_not)raise/, example: 'expect{pay}.not_toraise_error' },
  { pattern: /DoesNotThrow/, example: 'assertDoesNotThrow(()->pay())' },
  { pattern: /\.NoError\(/, example: 'require.NoError(t,err)' },
);

/** The code had to throw, and now must not. That is a new expectation, and no looser one. */
function stopsFailing(old: Assertion, now: Assertion): boolean {
  const hadToFail = old.operands.includes(THROWN) || /\.(?:Equal)?Error(?:Is|As|Contains)?\(/.test(old.key);
  return hadToFail && EXPECTS_NO_ERROR.test(now.key);
}

/** Whether the new assertion surely demands less than the old one. */
export function isLooser(old: Assertion, now: Assertion): boolean {
  if (now.isCut || now.isCustom || isReversed(old, now) || stopsFailing(old, now)) return false;
  if (now.strictness <= STRICTNESS.presence) return now.strictness < old.strictness;
  if (old.isCut) return false;
  if (now.operands.includes(THROWN) !== old.operands.includes(THROWN)) return false;
  if (checksOnlySizeOf(old, now)) return old.strictness === STRICTNESS.exact;
  if (comparesWithItself(now)) return !comparesWithItself(old) && haveSameSubject(old, now);
  if (!haveSameSubject(old, now) && !measuresDistance(old, now)) return false;
  if (now.strictness === STRICTNESS.holds && saysTheSame(old, now)) return false;
  return now.strictness < old.strictness || dropsACondition(old, now);
}
