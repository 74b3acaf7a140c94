import { anyOf, anyOfExactly } from './patterns.js';

/** One way in which people or programs word something, and a text that is worded so. */
export interface Wording {
  pattern: RegExp;
  example: string;
}

export interface Phrases {
  test(text: string): boolean;
}

/** Every list that has been loaded, so that one test can run all examples. `whole` is the list as one pattern. */
export const WORDING_LISTS: { wordings: Wording[]; ignoresCase: boolean; whole?: Phrases }[] = [];

const patternsOf = (wordings: Wording[]): RegExp[] => wordings.map(({ pattern }) => pattern);

/** A wording that stands alone. It gives the pattern back as it is, so it costs nothing at start-up. */
export function wording(pattern: RegExp, example: string): RegExp {
  WORDING_LISTS.push({ wordings: [{ pattern, example }], ignoresCase: false });
  return pattern;
}

/** A list whose rows are tried one by one, and may say more than that they match. */
export function wordingTable<Row extends Wording>(...wordings: Row[]): Row[] {
  WORDING_LISTS.push({ wordings, ignoresCase: false });
  return wordings;
}

/** One pattern for all of these. Case matters. A flag of any of them, such as `g` or `m`, holds for all. */
export function anyWordingExactly(...wordings: Wording[]): RegExp {
  const whole = anyOfExactly(...patternsOf(wordings));
  WORDING_LISTS.push({ wordings, ignoresCase: false, whole });
  return whole;
}

/** The same, ignoring case. */
export function anyWording(...wordings: Wording[]): RegExp {
  const whole = anyOf(...patternsOf(wordings));
  WORDING_LISTS.push({ wordings, ignoresCase: true, whole });
  return whole;
}

const inLowerCase = (source: string): string =>
  source.replace(/\\.|[A-Z]+/g, (part) => (part.startsWith('\\') ? part : part.toLowerCase()));

/**
 * Like `anyWording`, for a long list in code that must start fast. Such a pattern takes milliseconds to compile with the
 * `i` flag, so this one compares in lower case, and is put together at its first use.
 */
export function phrases(...wordings: Wording[]): Phrases {
  let pattern: RegExp | undefined;
  const whole = {
    test(text: string): boolean {
      if (!pattern) {
        const { source, flags } = anyOfExactly(...patternsOf(wordings));
        pattern = new RegExp(inLowerCase(source), flags);
      }
      return pattern.test(text.toLowerCase());
    },
  };
  WORDING_LISTS.push({ wordings, ignoresCase: true, whole });
  return whole;
}
