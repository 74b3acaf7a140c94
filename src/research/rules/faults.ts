import type { Issue } from '../../model/issue.js';
import { phrases } from '../../text/wordings.js';

/** Ways to fail that are seldom one fault. */
const WAYS_TO_FAIL = [
  phrases(
    { pattern: /\bleak(?:s|ed|ing|y)?\b/, example: '40 bytes leaked' },
    { pattern: /LeakSanitizer/, example: 'ERROR: LeakSanitizer' },
  ),
  phrases(
    { pattern: /\btim(?:e[ds]?|ing)[ -]?outs?\b/, example: 'Timed out after 300 s' },
    { pattern: /\b(?:hangs?\b|deadlock)/, example: 'The export hangs' },
    { pattern: /Timeout(?:Error|Exception)/, example: 'SocketTimeoutException' },
  ),
  phrases(
    { pattern: /\bseg(?:fault|mentation)/, example: 'It segfaults' },
    { pattern: /\bSIG(?:SEGV|BUS|ILL)\b/, example: 'Killed by SIGBUS' },
    { pattern: /(?:use.after.free|buffer.overflow)/, example: 'heap-use-after-free' },
  ),
  phrases({ pattern: /(?:\bdata race|ThreadSanitizer)/, example: 'WARNING: DATA RACE' }),
  phrases({ pattern: /(?:\bout of memory|OutOfMemory|\bOOM\b)/, example: 'It runs out of memory' }),
  phrases(
    { pattern: /\bassert(?:ion)?(?: ?(?:fail|error))/, example: 'Assertion failed' },
    { pattern: /\bexpected\b.{1,40}\bbut (?:was|got)\b/, example: 'Expected 3 but was 2' },
  ),
  phrases(
    { pattern: /\b(?:fails? to|not|n't) (?:compile|link)\b/, example: 'It fails to compile' },
    { pattern: /\b(?:compil\w+|linker) error/, example: 'Linker error on ARM' },
  ),
  phrases({ pattern: /(?:NullPointer|\bnull pointer|\bNPE\b|\bnil pointer)/, example: 'NullPointerException' }),
];

const SAMPLE_CHARS = 2000;

/** One bit for each way in which an issue says that something fails. */
export function waysToFail({ title, body }: Pick<Issue, 'title' | 'body'>): number {
  const text = `${title}\n${body}`.slice(0, SAMPLE_CHARS);
  return WAYS_TO_FAIL.reduce((bits, way, at) => (way.test(text) ? bits | (1 << at) : bits), 0);
}

/** A test that leaks and the same test that times out are two faults. */
export const failDifferently = (own: number, theirs: number): boolean => own > 0 && theirs > 0 && (own & theirs) === 0;
