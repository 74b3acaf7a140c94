import { Lexicon, terms } from '../../markdown/lexicon.js';
import type { Phrase } from '../../markdown/prose.js';
import { lazy } from '../../text/memo.js';

/** One lexicon for several comma-separated lists, built when it is first needed. */
export function lexiconOf(lists: string[]): () => Lexicon<true> {
  return lazy(() => {
    const lexicon = new Lexicon<true>();
    lexicon.addTerms(lists.flatMap(terms), true);
    return lexicon;
  });
}

/** A test of whether a phrase holds any term of these lists. */
export function wordTest(lists: string[]): (phrase: Phrase) => boolean {
  const lexicon = lexiconOf(lists);
  return ({ words }) => {
    let found = false;
    lexicon().scan(words, () => {
      found = true;
    });
    return found;
  };
}
