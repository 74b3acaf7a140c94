/** One pattern that matches where any of these does, so that each can have a line of its own. The first sets the flags. */
export function anyOf(first: RegExp, ...others: RegExp[]): RegExp {
  return new RegExp([first, ...others].map(({ source }) => source).join('|'), first.flags);
}

/** The words of a list that is written with spaces between them. */
export const wordsOf = (...lines: string[]): Set<string> => new Set(lines.join(' ').split(' '));
