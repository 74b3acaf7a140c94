import picomatch from 'picomatch/posix.js';
import { RE2JS } from 're2js';

/** picomatch backtracks: eight stars in one segment take seconds. */
const MAX_WILDCARDS_PER_SEGMENT = 3;
const MAX_GLOBSTARS = 3;

const MAX_COMPILED = 2000;

function memoised<T>(compile: (pattern: string) => T): (pattern: string) => T {
  const compiled = new Map<string, T>();
  return (pattern) => {
    if (compiled.size >= MAX_COMPILED) compiled.clear();
    const known = compiled.get(pattern) ?? compile(pattern);
    compiled.set(pattern, known);
    return known;
  };
}

const compileGlob = memoised((glob) => {
  const bare = glob.replace(/\/$/, '');
  const rooted = bare.includes('/') ? bare.replace(/^\.?\//, '') : `**/${bare}`;
  return picomatch([rooted, `${rooted}/**`], { dot: true, noextglob: true });
});

const compileRegex = memoised((pattern) => RE2JS.compile(pattern, RE2JS.CASE_INSENSITIVE));

export function globProblem(glob: string): string | undefined {
  const segments = glob.split('/');
  if (segments.some((segment) => (segment.match(/\*+/g) ?? []).length > MAX_WILDCARDS_PER_SEGMENT)) {
    return `a glob may have at most ${MAX_WILDCARDS_PER_SEGMENT} wildcards between two slashes`;
  }
  const globstars = segments.filter((segment) => segment.includes('**')).length;
  return globstars > MAX_GLOBSTARS ? `a glob may have at most ${MAX_GLOBSTARS} \`**\` parts` : undefined;
}

export function regexProblem(pattern: string): string | undefined {
  try {
    RE2JS.compile(pattern);
    return undefined;
  } catch (error) {
    return `this is not an RE2 regular expression (${error instanceof Error ? error.message : error})`;
  }
}

/** As in `.gitignore`, a glob without a slash matches at any depth and a folder matches all that is in it. */
export function matchesGlob(path: string, globs: readonly string[]): boolean {
  return globs.some((glob) => compileGlob(glob)(path));
}

/** Where a user's regular expression first matches, or -1. It runs on RE2, which takes linear time, and ignores case. */
export function searchRegex(text: string, pattern: string): number {
  const matcher = compileRegex(pattern).matcher(text);
  return matcher.find() ? matcher.start() : -1;
}

export function matchesRegex(text: string, pattern: string): boolean {
  return searchRegex(text, pattern) !== -1;
}
