import type { Issue } from '../../model/issue.js';
import { phrases, wording } from '../../text/wordings.js';

// Signs that two issues with nearly the same words are still not duplicates.

/** One fault seldom shows itself in two of these ways. */
const WAYS_TO_FAIL = [
  wording(/\bleak(?:s|ed|ing|y)?\b/i, '40 bytes leaked'),
  phrases(
    { pattern: /\btim(?:e[ds]?|ing)[ -]?outs?\b/, example: 'Timed out after 300 s' },
    { pattern: /\b(?:hangs?\b|deadlock)/, example: 'The export hangs' },
  ),
  wording(/\bseg(?:fault|mentation)/i, 'It segfaults'),
  wording(/(?:\bdata race|ThreadSanitizer)/i, 'WARNING: DATA RACE'),
  wording(/(?:\bout of memory|OutOfMemory|\bOOM\b)/i, 'It runs out of memory'),
  wording(/\bassert(?:ion)?(?: ?(?:fail|error))/i, 'Assertion failed'),
  wording(/\b(?:compil\w+|linker) error/i, 'Linker error on ARM'),
  wording(/(?:NullPointer|\bnull pointer|\bNPE\b|\bnil pointer)/i, 'NullPointerException'),
];

const SAMPLE_CHARS = 2000;

/** One bit for each way in which an issue says that something fails. */
export function waysToFail({ title, body }: Pick<Issue, 'title' | 'body'>): number {
  const text = `${title}\n${body}`.slice(0, SAMPLE_CHARS);
  return WAYS_TO_FAIL.reduce((bits, way, at) => (way.test(text) ? bits | (1 << at) : bits), 0);
}

/** A test that leaks and the same test that times out are two faults. */
export const failDifferently = (own: number, theirs: number): boolean => own > 0 && theirs > 0 && (own & theirs) === 0;

const MAX_TITLE_CHARS = 300;
/** `math.sqrt`, `Vec::push`, `read_csv` or `useEffect`. */
const CODE_NAME = /[a-z]{2}(?:\.|::)[a-z]{2}|[a-z\d]_[a-z]/i;
const CAMEL_CASE = /^[a-z]{2,}[A-Z][a-z]/;

/** The last part of each name in the code: `sqrt` for `math.sqrt`. */
function namesIn(title: string): string[] {
  const tokens = title.slice(0, MAX_TITLE_CHARS).match(/\w+(?:(?:\.|::)\w+)*/g) ?? [];
  return tokens
    .filter((token) => CODE_NAME.test(token) || CAMEL_CASE.test(token))
    .map((token) => token.replace(/^.*[.:]/, '').toLowerCase());
}

/** "Crash in `math.sqrt`" and "Crash in `math.floor`" are alike in all but what they are about. */
export function nameDifferentCode(title: string, other: string): boolean {
  const namesOnlyItsOwn = (own: string, theirs: string): boolean => {
    const names = namesIn(own);
    const words = new Set(theirs.toLowerCase().match(/\w+/g));
    return names.length > 0 && !names.some((name) => words.has(name));
  };
  return namesOnlyItsOwn(title, other) && namesOnlyItsOwn(other, title);
}

/** `billing-api` or `report.py`. A number or a version may differ between two reports of one fault. */
const NAME_OF_A_PART = /^[a-z]{2}[a-z\d]*(?:[-._][a-z\d]+)+$/;

/** "Drop lodash from billing-api" and "Drop lodash from web-ui" are one task for two parts. */
export function nameDifferentParts(title: string, other: string): boolean {
  const wordsIn = (text: string): string[] =>
    text
      .slice(0, MAX_TITLE_CHARS)
      .toLowerCase()
      .match(/\w+(?:[.-]\w+)*/g) ?? [];
  const addsOnePart = (own: string[], theirs: string[]): boolean => {
    const [word = '', ...rest] = own.filter((one) => !theirs.includes(one));
    return rest.length === 0 && NAME_OF_A_PART.test(word) && !theirs.some((one) => one.endsWith(`.${word}`));
  };
  const [own, theirs] = [wordsIn(title), wordsIn(other)];
  return addsOnePart(own, theirs) && addsOnePart(theirs, own);
}
