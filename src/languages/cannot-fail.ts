import { phrases } from '../text/wordings.js';
import { squash } from './asserting/brackets.js';
import { STRICTNESS } from './asserting/demand.js';
import { findAssertions } from './asserting/find.js';
import { bareCode } from './bare-code.js';
import type { Language } from './language.js';

/** A helper that probably asserts, or a call that fails the test on a wrong result. */
const MAY_CHECK = phrases(
  {
    pattern: /(?:assert|check|verify|expect|ensure|validate|compare|should|must|snapshot)/,
    example: 'verifyTotal(cart);',
  },
  { pattern: /(?:unwrap|throw|raise)/, example: 'parse(text).unwrap();' },
  { pattern: /\b(?:get|find)By[a-z]/, example: 'screen.getByText(label);' },
  { pattern: /\bdone\b/, example: 'server.close(done);' },
  { pattern: /\(t[,)]/, example: 'runCases(t, cases)' },
);

/** What follows the line that names the test. */
function bodyOf(code: string): string {
  const signature = /^\s*[^\s@#[].*|^.*\bfunc?\b.*/m.exec(code);
  if (!signature) return '';
  const inline = /(?:\{|=>|\):)(.*)/.exec(signature[0])?.[1] ?? '';
  return inline + code.slice(signature.index + signature[0].length);
}

/**
 * Why a test, given as its source text, can fail only by crashing: it has no assertion, or only ones that are always
 * true. `undefined` where it may check something, as through a helper.
 */
export function cannotFail(
  source: string,
  { syntax, assertions }: Language,
): 'asserts-nothing' | 'always-true' | undefined {
  const lines = source.split(/\r?\n/);
  if (lines.some((line) => syntax.expectsFailure?.test(line))) return undefined;
  const code = bareCode(lines, syntax);
  const found = findAssertions(code, assertions);
  if (found.some(({ strictness, isCut }) => isCut || strictness > STRICTNESS.alwaysTrue)) return undefined;
  const rest = found.reduce((text, assertion) => text.replace(assertion.code, ''), bodyOf(code));
  if (MAY_CHECK.test(rest)) return undefined;
  return found.length > 0 ? 'always-true' : 'asserts-nothing';
}

/** `() => {}`, `: pass` or `do end`, with at most a docstring. */
const EMPTY_BODY = {
  '//': /^[^{]*\{(?:return;?)?\}\)?$/,
  '#': /^(?:async)?def\w+\([^()]*\)(?:->None)?:(?:"\d*")?(?:pass|\.\.\.|return)$|^\w+"\d*"doend$/,
  '--': /function\(\)end\)?$/,
};

/** Whether a test has no statement at all. */
export function isEmptyTest(source: string, { syntax }: Language): boolean {
  return EMPTY_BODY[syntax.comment].test(squash(bareCode(source.split(/\r?\n/), syntax)));
}
