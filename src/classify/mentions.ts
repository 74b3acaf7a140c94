import type { Lexicon } from '../markdown/lexicon.js';
import type { Word } from '../markdown/words.js';

const NEGATIONS = new Set(['no', 'non', 'without', 'not']);

/** Scans for terms, but passes over those that are denied, as in "no breaking changes" and "not a migration". */
export function scanMentions<T>(
  lexicon: Lexicon<T>,
  words: readonly Word[],
  found: (value: T, before: string) => void,
): void {
  lexicon.scan(words, (value, start) => {
    const before = (start > 0 && words[start - 1]?.stem) || '';
    const twoBefore = (start > 1 && words[start - 2]?.stem) || '';
    const denied = NEGATIONS.has(before) || (NEGATIONS.has(twoBefore) && (twoBefore !== 'not' || before === 'a'));
    if (!denied) found(value, before);
  });
}
