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
