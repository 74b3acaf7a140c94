// Code that no test should be asked to notice. These conventions are the same in every language.

import { anyWording, anyWordingExactly, wordingTable } from '../../text/wordings.js';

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
  if (names.at(-1) === 'stderr' || last === 'emitwarning') return true;
  if (names.length === 0 || names[0] === 'fmt') return LOGS_ALONE.test(last);
  return names[0] === 'console' || (names.some((name) => LOGGER.test(name)) && (LEVEL.test(last) || last === 'msg'));
}

/** Logging, locks, clean-up and room made ahead. Leaving these out hangs a test, or does nothing that one could see. */
export const isIncidental = (callee: string): boolean => isLogging(callee) || TIDIES.test(namesIn(callee).at(-1) ?? '');

const IMPOSSIBLE = anyWording(
  { pattern: /\b(?:unreachable|impossible|AssertionError)\b/, example: 'panic("unreachable")' },
  { pattern: /\b(?:illegal state|internal error|bug:)/, example: "throw new Error('BUG: no parent')" },
  {
    pattern: /\b(?:should|can) ?(?:not|never|n?'t) (?:happen|be reached)/,
    example: "raise KeyError('should never happen')",
  },
);

const RAISES = anyWordingExactly(
  { pattern: /^(?:throw|raise)\b/, example: "raise KeyError('no such name')" },
  { pattern: /^panic!?\(/, example: 'panic("no such name")' },
  { pattern: /^return\b[^"]*\b(?:Errorf|errors\.New)\(/, example: 'return nil, errors.New("no such name")' },
  { pattern: /^(?:return )?Err\(/, example: 'return Err("no such name".into());' },
);

export const raisesError = (statement: string): boolean => RAISES.test(statement.slice(0, LONGEST_CALLEE));

/** No input leads to such an error, so no test can. */
export function reportsImpossible(statement: string): boolean {
  return /^(?:throw|raise|panic)\b/.test(statement) && IMPOSSIBLE.test(statement);
}

const SYSTEMS = [
  { platform: 'win32', names: /^(?:win|win32|windows|nt)$/i },
  { platform: 'darwin', names: /^(?:darwin|mac|macos|osx)$/i },
  { platform: 'linux', names: /^linux$/i },
  { platform: undefined, names: /^(?:wasi|wasm\w*|plan9|ios|android|solaris|aix|(?:free|net|open)bsd)$/i },
];

/** Each finds the name of the one system that a path, a condition or an attribute asks for. */
export const ASKS_FOR_SYSTEM = wordingTable(
  { pattern: /_([a-z\d]+)\.go$/, example: 'file_plan9.go' },
  { pattern: /^\/\/go:build (\w+)\s*$/, example: '//go:build plan9' },
  { pattern: /^(?:#!?\[cfg|cfg!)\((?:all\()?(?:target_\w+ = ")?(\w+)/, example: '#[cfg(target_os = "wasi")]' },
  {
    pattern: /^\(?[\w.]*(?:platform|GOOS|os\.name|system\(\))(?: ===? |\.startswith\()['"](\w+)['"][^|]*$/,
    example: "sys.platform == 'aix'",
  },
  { pattern: /^\(?_?(?:[iI][sS]_?(?=[A-Z_a-z])|(?=WIN))(\w+)\)?$/, example: 'isAndroid' },
);

export function isForOtherSystem(text: string): boolean {
  const name = ASKS_FOR_SYSTEM.map(({ pattern }) => pattern.exec(text.slice(-200))?.[1]).find(Boolean) ?? '';
  return SYSTEMS.some(({ platform, names }) => platform !== process.platform && names.test(name));
}

const ASKS_FOR_RUNTIME = anyWordingExactly(
  { pattern: /\bsys\.version_info\b/, example: 'sys.version_info < (3, 9)' },
  { pattern: /^!?cfg!\(/, example: 'cfg!(feature = "std")' },
  { pattern: /\btypeof (?:window|document|process|Deno|Bun|Buffer)\b/, example: "typeof window !== 'undefined'" },
);

/** Whether a condition turns on where the code runs, which no test can choose. */
export const asksForEnvironment = (condition: string): boolean =>
  isForOtherSystem(condition) || ASKS_FOR_RUNTIME.test(condition);
