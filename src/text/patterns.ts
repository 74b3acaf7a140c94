/**
 * One pattern from several, so that each alternative can have a line and an example of its own. Case matters. A flag
 * of any of them, such as `g` or `m`, holds for all.
 */
export const anyOfExactly = (...patterns: RegExp[]): RegExp => joined(patterns, '');

/** The same, ignoring case. */
export const anyOf = (...patterns: RegExp[]): RegExp => joined(patterns, 'i');

/** The words of a list that is written with spaces between them. */
export const wordSet = (...lines: string[]): Set<string> => new Set(lines.join(' ').split(' '));

function joined(patterns: RegExp[], added: string): RegExp {
  const flags = new Set(added + patterns.map((pattern) => pattern.flags).join(''));
  return new RegExp(patterns.map(({ source }) => source).join('|'), [...flags].join(''));
}
