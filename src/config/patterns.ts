import picomatch from 'picomatch/posix.js';
import { RE2JS } from 're2js';

export type Matcher = (text: string) => boolean;

/** picomatch backtracks: eight stars in one segment take seconds. */
const MAX_WILDCARDS_PER_SEGMENT = 3;
const MAX_GLOBSTARS = 3;

const compiled = new Map<string, Matcher>();
const MAX_COMPILED = 2000;

function cached(key: string, compile: () => Matcher): Matcher {
  const known = compiled.get(key);
  if (known) return known;
  if (compiled.size >= MAX_COMPILED) compiled.clear();
  const matcher = compile();
  compiled.set(key, matcher);
  return matcher;
}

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
  return globs.some((glob) =>
    cached(`glob:${glob}`, () => {
      const bare = glob.replace(/\/$/, '');
      const rooted = bare.includes('/') ? bare.replace(/^\.?\//, '') : `**/${bare}`;
      return picomatch([rooted, `${rooted}/**`], { dot: true, noextglob: true });
    })(path),
  );
}

/** Users' regular expressions run on RE2, which takes linear time. Case is ignored. */
export function matchesRegex(text: string, pattern: string): boolean {
  return cached(`regex:${pattern}`, () => {
    const regex = RE2JS.compile(pattern, RE2JS.CASE_INSENSITIVE);
    return (subject) => regex.matcher(subject).find();
  })(text);
}
