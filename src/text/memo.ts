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

const MAX_REMEMBERED = 2000;
const LONGEST_REMEMBERED = 80;

/** Remembers the answers for short texts, such as headings and labels, which recur from issue to issue. */
export function remembered<T>(read: (text: string) => T): (text: string) => T {
  const answers = new Map<string, { answer: T }>();
  return (text) => {
    if (text.length > LONGEST_REMEMBERED) return read(text);
    let known = answers.get(text);
    if (!known) {
      if (answers.size >= MAX_REMEMBERED) answers.clear();
      // A copy, since a slice would keep its whole body alive.
      const copy = [...text].join('');
      known = { answer: read(copy) };
      answers.set(copy, known);
    }
    return known.answer;
  };
}
