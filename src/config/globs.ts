import { expand } from 'brace-expansion';
import ignore from 'ignore';
import { memoised } from '../text/memo.js';

// Globs become regular expressions that backtrack, so these limits keep the time for one path bounded.
const MAX_WILDCARDS_PER_SEGMENT = 3;
const MAX_GLOBSTARS = 3;
const MAX_ALTERNATIVES = 1000;
const LEVELS_AT_EACH_END = 24;

const OPTIONS = { ignorecase: false, allowRelativePaths: true };

/** `*.{yml,yaml}` and `*.(yml|yaml)` each stand for two globs. Git has neither form. */
function alternativesOf(glob: string): string[] {
  const braced = glob.replace(/\(([^()|]*\|[^()]*)\)/g, (_, choices: string) => `{${choices.replaceAll('|', ',')}}`);
  return expand(braced, { max: MAX_ALTERNATIVES + 1 });
}

export function globProblem(glob: string): string | undefined {
  const segments = glob.split('/');
  if (segments.some((segment) => (segment.match(/\*+/g) ?? []).length > MAX_WILDCARDS_PER_SEGMENT)) {
    return `a glob may have at most ${MAX_WILDCARDS_PER_SEGMENT} wildcards between two slashes`;
  }
  if (segments.filter((segment) => segment.includes('**')).length > MAX_GLOBSTARS) {
    return `a glob may have at most ${MAX_GLOBSTARS} \`**\` parts`;
  }
  const isTooMany = alternativesOf(glob).length > MAX_ALTERNATIVES;
  return isTooMany ? `the braces of a glob may stand for at most ${MAX_ALTERNATIVES} globs` : undefined;
}

/** The lines of a `.gitignore` that say what a glob says. */
function gitignoreLines(glob: string): string[] {
  return alternativesOf(glob).flatMap((alternative) => {
    const line = alternative.replace(/^(!?)\.\//, '$1/').replace(/^#/, '\\#');
    // `app/[id]/**` also matches the folder that is called `[id]`.
    const literal = line.replace(/(?<!\\)\[/g, '\\[');
    return literal === line ? [line] : [line, literal];
  });
}

const compile = memoised((globs: readonly string[]) => ignore(OPTIONS).add(globs.flatMap(gitignoreLines)));

/** In a path far deeper than any real one, the folders in the middle count as one. */
function withBoundedDepth(path: string): string {
  const levels = path.split('/');
  if (levels.length <= 2 * LEVELS_AT_EACH_END + 1) return path;
  return [...levels.slice(0, LEVELS_AT_EACH_END), '…', ...levels.slice(-LEVELS_AT_EACH_END)].join('/');
}

/** Whether git would ignore the file if the globs were the lines of a `.gitignore` at the top of the repository. */
export function matchesGlob(path: string, globs: readonly string[]): boolean {
  if (globs.length === 0) return false;
  // A matcher remembers every path that it has seen, so only its rules are kept between calls.
  return ignore(OPTIONS).add(compile(globs)).ignores(withBoundedDepth(path));
}
