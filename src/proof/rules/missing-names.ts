const MISSING_MODULE = [
  /Cannot find (?:module|package) '([^']+)'/, // Node and Jest
  /Failed to (?:load url|resolve import) "?([^\s"]+)/, // Vite
  /No module named '([\w.]+)'/, // Python
];

const MISSING_NAME = [
  ...MISSING_MODULE,
  /(?<![\w$])([\w$]+)\)? is not a (?:function|constructor)/, // lib.clamp is not a function
  /does not provide an export named '([\w$]+)'/, // a dynamic import
  /cannot import name '(\w+)'/, // from lib import clamp
  /module '[\w.]+' has no attribute '(\w+)'/, // lib.clamp()
];

const NOT_INSTALLED = [
  ...MISSING_MODULE,
  /fixture '\w+' not found/, // a pytest plug-in
  /async def functions are not natively supported/, // pytest-asyncio
  /no required module provides package|missing go\.sum entry|failed to (?:download|get) /, // Go and cargo
];

const hasWord = (text: string, word: string): boolean =>
  new RegExp(`(?<![\\w$])${word.replace(/[^\w]/g, '\\$&')}(?![\\w$])`).test(text);

/**
 * The name that a test failed for lack of, if the change introduces it. Such a test fails whatever it asserts.
 * A name that the old code uses itself is not new: its absence may be the very bug.
 */
export function missingNewName(message: string, code: { before: string; after: string }): string | undefined {
  const missing = MISSING_NAME.map((pattern) => pattern.exec(message)?.[1]).find(Boolean);
  const name = missing
    ?.replace(/\.[cm]?[jt]sx?$/, '')
    .split(/[./]/)
    .at(-1);
  return name && hasWord(code.after, name) && !hasWord(code.before, name) ? name : undefined;
}

/** The failure speaks of the machine, and not of the code. */
export function lacksDependency(message: string): boolean {
  return NOT_INSTALLED.some((pattern) => pattern.test(message));
}
