// What a call is for, told from the name that is called. These conventions are the same in every language.

const LEVEL = /^(?:log|trace|debug|verbose|info|notice|warn|warning|error|exception|critical|print|event)(?:f|ln|w)?$/;
const LOGGER = /^(?:console|[a-z]?log|\w*logger|logging|logrus|tracing|warnings)$|_log$/;
const LOGS_ALONE =
  /^(?:e?print(?:f|ln)?|dbg|log|trace|debug|info|warn|warning|deprecate|log_?(?:debug|info|warn\w*|error))$/;
const TIDIES = /^(?:r?(?:un)?lock|acquire|release|close|dispose|unref|clear(?:timeout|interval)|reserve|grow)$/;
const LONGEST_CALLEE = 200;

/** `this.logger.child(x).warn` is `this`, `logger`, `child`, `warn`. */
function namesIn(callee: string): string[] {
  const bare = callee.slice(-LONGEST_CALLEE).replace(/\([^()]*\)/g, '');
  return bare.toLowerCase().match(/[a-z]\w*/g) ?? [];
}

function isLogging(callee: string): boolean {
  const names = namesIn(callee);
  const last = names.pop() ?? '';
  if (names.length === 0 || names[0] === 'fmt') return LOGS_ALONE.test(last);
  return names[0] === 'console' || (names.some((name) => LOGGER.test(name)) && (LEVEL.test(last) || last === 'msg'));
}

/** Logging, locks, clean-up and room made ahead. Leaving these out hangs a test, or does nothing that one could see. */
export const isIncidental = (callee: string): boolean => isLogging(callee) || TIDIES.test(namesIn(callee).at(-1) ?? '');

export const IMPOSSIBLE = [
  { pattern: /\b(?:unreachable|impossible|AssertionError)\b/i, example: 'panic("unreachable")' },
  { pattern: /\b(?:illegal state|internal error|bug:)/i, example: "throw new Error('BUG: no parent')" },
  {
    pattern: /\b(?:should|can) ?(?:not|never|n?'t) (?:happen|be reached)/i,
    example: "raise KeyError('should never happen')",
  },
];

/** No input leads to such an error, so no test can. */
export function reportsImpossible(statement: string): boolean {
  return /^(?:throw|raise|panic)\b/.test(statement) && IMPOSSIBLE.some(({ pattern }) => pattern.test(statement));
}
