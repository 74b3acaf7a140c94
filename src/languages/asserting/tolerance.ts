import { anyOf } from '../../text/patterns.js';

const NUMBER = /(?:(?<=[,(=])-)?(?<![\w."])\d[\d_]*(?:\.\d+)?(?:e[-+]?\d+)?/gi;
/** Stands for a number in the patterns below, each of which matches what comes before one. */
const MARK = '§';

const MORE_IS_LOOSER = anyOf(
  /(?:\b(?:abs|rel|[ar]tol|eps|margin|accuracy|within|offset)|tol(?:erance)?|epsilon|delta|withPercentage)(?:[=:(]|:=)$/, // abs=0.01
  /(?:toBeLessThan|isLessThan|be_within|below|lessThan|maxDiffPixel\w*:)\w*\(?$/, // toBeLessThan(100)
  /(?:_near|InDelta|InEpsilon|\.closeTo|\.approximately|\bcloseTo|assert_?Less\w*|_L[TE]|_in_delta|WithDelta)\(?.*,$/, // EXPECT_NEAR(a, b, 0.01)
  /^(?:\w+\.)?(?:assert(?:Array)?Equals|AreEqual)\(.*,.*,$/, // JUnit's third argument
  /^(?:assert|expect|#expect|require).*[^-=<]<=?$/, // assert elapsed < 2
  /^if.*abs\(.*>=?$/, // if math.Abs(got-want) > 0.01
);
const LESS_IS_LOOSER = anyOf(
  /(?:places|decimal|precision|significant)[=:]$/, // places=7
  /(?:toBeCloseTo|assertAlmostEqual)\(.*,$/, // toBeCloseTo(1.5, 4)
  /(?:toBeGreaterThan|isGreaterThan|above|greaterThan)\w*\($/,
  /(?:assert_?Greater\w*|_G[TE])\(.*,$/,
  /^(?:assert|expect|#expect|require).*[^-=>]>=?$/, // assert score > 0.9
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
