import { existsSync } from 'node:fs';
import { isAbsolute, resolve, sep } from 'node:path';
import { glob, isDynamicPattern } from 'tinyglobby';
import { globProblem } from '../config/globs.js';
import { InputError, messageOf } from '../model/errors.js';

/** A file that a glob names or, with `error`, a glob that names none. */
export interface Match {
  file: string;
  error?: string;
}

/** Parentheses name a folder, as in `app/(admin)`, unless they hold choices or follow one of `?*+@!`. */
const escapeParentheses = (pattern: string): string => pattern.replace(/(?<![?*+@!\\])\(([^()|]*)\)/g, '\\($1\\)');

async function expand(pattern: string, ignore: string[], cwd: string): Promise<Match[]> {
  // A real name may hold glob characters, as `[id]/junit.xml` does.
  if (existsSync(resolve(cwd, pattern))) return [{ file: pattern }];
  const problem = [pattern, ...ignore].map(globProblem).find(Boolean);
  if (problem) return [{ file: pattern, error: `The glob is refused: ${problem}.` }];
  try {
    const files = await glob(escapeParentheses(pattern.replaceAll(sep, '/')), {
      cwd: resolve(cwd),
      dot: true,
      absolute: isAbsolute(pattern),
      expandDirectories: false,
      ignore: pattern.includes('node_modules') ? ignore : [...ignore, '**/node_modules/**', '**/.git/**'],
    });
    return files.length > 0
      ? files.sort().map((file) => ({ file }))
      : [{ file: pattern, error: 'No file matches it.' }];
  } catch (error) {
    return [{ file: pattern, error: `The glob is refused: ${messageOf(error)}.` }];
  }
}

/** Each file once, in the order of the globs. A glob that starts with `!` leaves files out of the others. */
export async function expandGlobs(globs: readonly string[], cwd: string): Promise<Match[]> {
  const patterns = globs.map((pattern) => pattern.trim()).filter(Boolean);
  const ignore = patterns.flatMap((pattern) => (pattern.startsWith('!') ? escapeParentheses(pattern.slice(1)) : []));
  const wanted = patterns.filter((pattern) => !pattern.startsWith('!'));
  if (wanted.length === 0)
    return patterns.map((file) => ({ file, error: 'It only leaves files out, and no glob names any.' }));
  const matches = await Promise.all(wanted.map((pattern) => expand(pattern, ignore, cwd)));
  return [...new Map(matches.flat().map((match) => [resolve(cwd, match.file), match])).values()];
}

/** For a command line, where a name that matches nothing is a mistake of the user's. */
export async function requireMatches(globs: readonly string[]): Promise<string[]> {
  return (await expandGlobs(globs, '.')).map(({ file, error }) => {
    if (!error) return file;
    throw new InputError(`Cannot read ${file}: ${isDynamicPattern(file) ? error : 'there is no such file.'}`);
  });
}
