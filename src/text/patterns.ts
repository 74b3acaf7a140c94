/** One pattern from several, so that each alternative can have a line and an example of its own. It ignores case. */
export const anyOf = (...patterns: RegExp[]): RegExp => new RegExp(sourceOf(patterns), 'i');

/** The same, where case matters. */
export const anyOfExactly = (...patterns: RegExp[]): RegExp => new RegExp(sourceOf(patterns));

const sourceOf = (patterns: RegExp[]): string => patterns.map(({ source }) => source).join('|');
