import { phrases } from '../../text/wordings.js';

const NUMBER = /(?:(?<=[,(=])-)?(?<![\w."])\d[\d_]*(?:\.\d+)?(?:e[-+]?\d+)?/gi;
/** Stands for each number when two versions of the code are compared. */
const MARK = '§';

/** The code before a number that loosens the check by growing. The code has no blanks. */
const MORE_IS_LOOSER = phrases(
  {
    pattern:
      /(?:\b(?:abs|rel|[ar]tol|eps|margin|accuracy|within|offset)|tol(?:erance)?|epsilon|delta|withPercentage)(?:[=:(]|:=)$/,
    example: 'approx(1.5,abs=',
  },
  { pattern: /(?:be_within|below|lessThan|maxDiffPixel\w*:)\w*\(?$/, example: 'expect(elapsed).toBeLessThan(' },
  {
    pattern: /(?:_near|InDelta|InEpsilon|\.approximately|\bcloseTo|assert_?Less\w*|_L[TE]|_in_delta|WithDelta)\(?.*,$/,
    example: 'EXPECT_NEAR(total,3,',
  },
  { pattern: /^(?:\w+\.)?(?:assert(?:Array)?Equals|AreEqual)\(.*,.*,$/, example: 'assertEquals(3,total,' },
  { pattern: /^(?:assert|expect|#expect|require).*[^-=<]<=?$/, example: 'assert(elapsed<' },
  { pattern: /^if.*abs\(.*>=?$/, example: 'ifmath.Abs(got-want)>' },
);
/** The same, for a number that loosens it by shrinking. */
const LESS_IS_LOOSER = phrases(
  { pattern: /(?:places|decimal|precision|significant)[=:]$/, example: 'assert_almost_equal(total,3,decimal=' },
  { pattern: /(?:toBeCloseTo|assertAlmostEqual)\(.*,$/, example: 'expect(total).toBeCloseTo(1.5,' },
  { pattern: /(?:above|greaterThan)\w*\($/, example: 'expect(score).toBeGreaterThan(' },
  { pattern: /(?:assert_?Greater\w*|_G[TE])\(.*,$/, example: 'EXPECT_GE(score,' },
  { pattern: /^(?:assert|expect|#expect|require).*[^-=>]>=?$/, example: 'assert(score>' },
);

/** The tolerance that a matcher has when it is given none. */
const DEFAULTS: [RegExp, string][] = [
  [/(toBeCloseTo\((?:[^,()]|\([^()]*\))*)\)/, '$1,2)'],
  [/(assertAlmostEqual\((?:[^,()]|\([^()]*\))*,[^,()]*)\)/, '$1,places=7)'],
];
const NAMED_TOLERANCE = /,(?:abs|rel|[ar]tol|delta|accuracy)[=:]([\d.]+(?:e-?\d+)?)(?=[,)])/;
/** Python's comparisons of floats allow about this much by default. */
const USUAL_TOLERANCE = 1e-6;

const numbersOf = (code: string): number[] =>
  (code.match(NUMBER) ?? []).map((text) => Number(text.replaceAll('_', '')));

const spelledOut = (code: string): string =>
  DEFAULTS.reduce((text, [omitted, written]) => text.replace(omitted, written), code.slice(0, 400));

/** Whether two versions of squashed code differ only in numbers, one of which is a tolerance or a limit that gives way. */
export function widensTolerance(oldCode: string, newCode: string): boolean {
  if (newCode.replace(NAMED_TOLERANCE, '') === oldCode)
    return Number(NAMED_TOLERANCE.exec(newCode)?.[1]) > USUAL_TOLERANCE;
  const [before, after] = [spelledOut(oldCode), spelledOut(newCode)];
  const shapeOf = (code: string): string => code.replace(/(?<=[<>])=/g, '').replace(NUMBER, MARK);
  const shape = shapeOf(before);
  if (shape !== shapeOf(after)) return false;
  const [was, now] = [numbersOf(before), numbersOf(after)];
  const parts = shape.split(MARK);
  return was.some((old, at) => {
    const change = (now[at] ?? old) - old;
    if (change === 0) return false;
    const lead = parts.slice(0, at + 1).join('0');
    // A number after a comma is the tolerance only as the call's last argument.
    if (lead.endsWith(',') && !/^[fd]?(?:\)?$|,")/i.test(parts.slice(at + 1).join('0'))) return false;
    if (/Equals?\(/.test(lead) && !/Almost/.test(lead) && (lead.includes('("') || (Number.isInteger(old) && old > 0)))
      return false;
    return (change > 0 ? MORE_IS_LOOSER : LESS_IS_LOOSER).test(lead);
  });
}
