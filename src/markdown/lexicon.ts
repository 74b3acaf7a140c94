import { type Word, wordsOf } from './words.js';

interface Node<T> {
  values?: T[];
  next?: Map<string, Node<T>>;
}

/** A comma-separated list of terms, which may run over several lines. */
export function terms(list: string): string[] {
  return list.trim().split(/,\s+/);
}

/** The stems of a written term. Marks such as `_n`, and `^` for the start of a sentence, stand for themselves. */
export function stemsOf(term: string): string[] {
  return term.split(' ').flatMap((part) => (/^[_^]/.test(part) ? [part] : wordsOf(part).map(({ stem }) => stem)));
}

/** Words and phrases, found by stem with one look-up a word however many there are. */
export class Lexicon<T> {
  private readonly root: Node<T> = {};

  add(stems: readonly string[], value: T): void {
    let node = this.root;
    for (const stem of stems) {
      node.next ??= new Map();
      const child = node.next.get(stem) ?? {};
      node.next.set(stem, child);
      node = child;
    }
    node.values ??= [];
    node.values.push(value);
  }

  addTerms(list: readonly string[], value: T): void {
    for (const term of list) this.add(stemsOf(term), value);
  }

  get(stem: string): readonly T[] {
    return this.root.next?.get(stem)?.values ?? [];
  }

  /** Calls `found` for every term in `words`, with the span that it covers. */
  scan(words: readonly Word[], found: (value: T, start: number, end: number) => void): void {
    const first = this.root.next;
    if (!first) return;
    for (let start = -1; start < words.length; start++) {
      let node = first.get(start < 0 ? '^' : (words[start] as Word).stem);
      for (let end = start + 1; node; end++) {
        if (node.values) for (const value of node.values) found(value, Math.max(start, 0), end);
        node = end < words.length ? node.next?.get((words[end] as Word).stem) : undefined;
      }
    }
  }
}

/** Builds a table on first use, so that a run which never needs it does not pay for it. */
export function lazy<T>(build: () => T): () => T {
  let value: T | undefined;
  return () => {
    value ??= build();
    return value;
  };
}

/** Builds a table once for each config, or other object. */
export function memoised<K extends object, T>(build: (key: K) => T): (key: K) => T {
  const built = new WeakMap<K, T>();
  return (key) => {
    if (!built.has(key)) built.set(key, build(key));
    return built.get(key) as T;
  };
}
