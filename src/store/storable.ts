const UNSTORABLE = /[\0\p{Surrogate}]/gu;

/** PostgreSQL refuses NUL in text, and half a surrogate pair in JSON. Users' text can hold either. */
export function storable<T extends object>(value: T): T {
  const mend = (_key: string, part: unknown): unknown =>
    typeof part === 'string' ? part.replace(UNSTORABLE, '\ufffd') : part;
  return JSON.parse(JSON.stringify(value, mend));
}
