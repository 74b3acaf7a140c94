import { lazy } from '../text/memo.js';
import { stem } from '../text/stem.js';
import { hashOf, type Word, wordsOf } from './words.js';

interface Node<T> {
  values: T[];
  /** By the hash of the next stem. */
  next: Map<number, Node<T>> | undefined;
}

/** Nearly all terms are plain words. Stemming those directly makes the tables quicker to build on every run. */
const PLAIN_WORD = /^[a-z]+$(?<!.error|.exception|nt|cannot|file|traceback)/;
const START = hashOf('^');
/** The low bits of a hash say whether any term may start with that word, so most words need no look-up at all. */
const FILTER_MASK = 0x1fff;

/** A comma-separated list of terms, which may run over several lines. */
export function terms(list: string): string[] {
  return list.trim().split(/,\s+/);
}

/** The stems of a written term. Marks such as `_n`, and `^` for the start of a sentence, stand for themselves. */
export function stemsOf(term: string): string[] {
  const stems: string[] = [];
  for (const part of term.split(' ')) {
    if (PLAIN_WORD.test(part)) stems.push(stem(part));
    else if (part === '^' || part.startsWith('_')) stems.push(part);
    else for (const word of wordsOf(part)) stems.push(word.stem);
  }
  return stems;
}

/**
 * Words and phrases, found by stem with one look-up a word however many there are. Stems are compared by hash, which
 * takes about one unknown word in 200,000 for a term.
 */
export class Lexicon<T> {
  private readonly first = new Map<number, Node<T>>();
  private readonly filter = new Uint8Array(FILTER_MASK + 1);

  add(stems: readonly string[], value: T): void {
    let node: Node<T> | undefined;
    for (const part of stems) {
      const hash = hashOf(part);
      if (node) node.next ??= new Map();
      else this.filter[hash & FILTER_MASK] = 1;
      const level = node?.next ?? this.first;
      node = level.get(hash) ?? { values: [], next: undefined };
      level.set(hash, node);
    }
    node?.values.push(value);
  }

  addTerms(list: readonly string[], value: T): void {
    for (const term of list) this.add(stemsOf(term), value);
  }

  /** The values of a term of one word. */
  get(word: string): readonly T[] {
    return this.first.get(hashOf(word))?.values ?? [];
  }

  /** Calls `found` for every term in `words`, with the span that it covers. */
  scan(words: readonly Word[], found: (value: T, start: number, end: number) => void): void {
    for (let start = -1; start < words.length; start++) {
      const hash = start < 0 ? START : (words[start] as Word).hash;
      if (this.filter[hash & FILTER_MASK] === 0) continue;
      let node = this.first.get(hash);
      for (let end = start + 1; node; end++) {
        for (const value of node.values) found(value, Math.max(start, 0), end);
        node = end < words.length ? node.next?.get((words[end] as Word).hash) : undefined;
      }
    }
  }
}

/** A lexicon that finds each term under the name of its comma-separated list. It is built at its first use. */
export function lexiconOf<Name extends string>(lists: Record<Name, string>): () => Lexicon<Name> {
  return lazy(() => {
    const lexicon = new Lexicon<Name>();
    for (const [name, list] of Object.entries<string>(lists)) lexicon.addTerms(terms(list), name as Name);
    return lexicon;
  });
}

/** A test of whether a phrase holds any term of these comma-separated lists. */
export function wordTest(lists: string[]): (phrase: { words: readonly Word[] }) => boolean {
  const lexicon = lexiconOf({ any: lists.join(', ') });
  return ({ words }) => {
    let found = false;
    lexicon().scan(words, () => {
      found = true;
    });
    return found;
  };
}
