import type { Issue } from '../../model/issue.js';

/** Ways to fail that are seldom one fault. */
export const WAYS_TO_FAIL = [
  { pattern: /\bleak(?:s|ed|ing|y)?\b|LeakSanitizer/i, example: '40 bytes leaked' },
  {
    pattern: /\btim(?:e[ds]?|ing)[ -]?outs?\b|\bhangs?\b|\bdeadlock|Timeout(?:Error|Exception)/i,
    example: 'timed out after 300 s',
  },
  {
    pattern: /\bseg(?:fault|mentation)|\bSIG(?:SEGV|BUS|ILL)\b|use.after.free|buffer.overflow/i,
    example: 'it segfaults',
  },
  { pattern: /\bdata race|ThreadSanitizer/i, example: 'WARNING: DATA RACE' },
  { pattern: /\bout of memory|OutOfMemory|\bOOM\b/i, example: 'runs out of memory' },
  {
    pattern: /\bassert(?:ion)?(?: ?(?:fail|error))|\bexpected\b.{1,40}\bbut (?:was|got)\b/i,
    example: 'expected 3 but was 2',
  },
  { pattern: /\b(?:fails? to|not|n't) (?:compile|link)\b|\b(?:compil\w+|linker) error/i, example: 'fails to compile' },
  { pattern: /NullPointer|\bnull pointer|\bNPE\b|\bnil pointer/i, example: 'NullPointerException' },
];

const SAMPLE_CHARS = 2000;

/** One bit for each way in which an issue says that something fails. */
export function waysToFail({ title, body }: Pick<Issue, 'title' | 'body'>): number {
  const text = `${title}\n${body}`.slice(0, SAMPLE_CHARS);
  return WAYS_TO_FAIL.reduce((bits, { pattern }, at) => (pattern.test(text) ? bits | (1 << at) : bits), 0);
}

/** A test that leaks and the same test that times out are two faults. */
export const failDifferently = (own: number, theirs: number): boolean => own > 0 && theirs > 0 && (own & theirs) === 0;
