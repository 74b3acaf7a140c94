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
