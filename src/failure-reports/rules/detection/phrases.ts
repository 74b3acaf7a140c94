export type Phrases = Pick<RegExp, 'test'>;

const lowerCase = ({ source }: RegExp): string =>
  source.replace(/\\.|[A-Z]+/g, (part) => (part.startsWith('\\') ? part : part.toLowerCase()));

/**
 * Like `anyOf`, for the rules that a hook runs. A long pattern with the `i` flag takes milliseconds to compile, so
 * this one compares in lower case, and is put together at its first use. The first pattern sets the flags.
 */
export function phrases(...patterns: RegExp[]): Phrases {
  let joined: RegExp | undefined;
  return {
    test(text) {
      joined ??= new RegExp(patterns.map(lowerCase).join('|'), patterns[0]?.flags);
      return joined.test(text.toLowerCase());
    },
  };
}
