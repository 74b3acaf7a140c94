/**
 * One pattern from several, so that each alternative can have a line and an example of its own. Case matters. A flag
 * of any of them, such as `g` or `m`, holds for all.
 */
export const anyOfExactly = (...patterns: RegExp[]): RegExp => joined(patterns, '');

/** The same, ignoring case. */
export const anyOf = (...patterns: RegExp[]): RegExp => joined(patterns, 'i');

/** One pattern that matches these one after another. A flag of any of them holds for all. */
export function inOrder(...parts: RegExp[]): RegExp {
  return new RegExp(parts.map(({ source }) => `(?:${source})`).join(''), flagsOf(parts, ''));
}

/** The text as a pattern that matches only itself. */
export const escapePattern = (text: string): string => text.replace(/[.*+?^${}()|[\]\\]/g, '\\$&');

/** The words of a list that is written with spaces between them. */
export const wordSet = (...lines: string[]): Set<string> => new Set(lines.join(' ').split(' '));

function flagsOf(patterns: RegExp[], added: string): string {
  return [...new Set(added + patterns.map(({ flags }) => flags).join(''))].join('');
}

function joined(patterns: RegExp[], added: string): RegExp {
  return new RegExp(patterns.map(({ source }) => source).join('|'), flagsOf(patterns, added));
}
