/** Builds a table on first use, so that a run which never needs it does not pay for it. */
export declare function lazy<T>(build: () => T): () => T;
/** Builds a table once for each config, or other object. */
export declare function memoised<K extends object, T>(build: (key: K) => T): (key: K) => T;
/** Remembers the answers for short texts, such as headings and labels, which recur from issue to issue. */
export declare function remembered<T>(read: (text: string) => T): (text: string) => T;
