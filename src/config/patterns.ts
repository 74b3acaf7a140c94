import { RE2JS } from 're2js';

const MAX_COMPILED = 2000;
const compiled = new Map<string, RE2JS>();

function compileRegex(pattern: string): RE2JS {
  if (compiled.size >= MAX_COMPILED) compiled.clear();
  const regex = compiled.get(pattern) ?? RE2JS.compile(pattern, RE2JS.CASE_INSENSITIVE);
  compiled.set(pattern, regex);
  return regex;
}

export function regexProblem(pattern: string): string | undefined {
  try {
    RE2JS.compile(pattern);
    return undefined;
  } catch (error) {
    return `this is not an RE2 regular expression (${error instanceof Error ? error.message : error})`;
  }
}

/** Where a user's regular expression first matches, or -1. It runs on RE2, which takes linear time, and ignores case. */
export function searchRegex(text: string, pattern: string): number {
  const matcher = compileRegex(pattern).matcher(text);
  return matcher.find() ? matcher.start() : -1;
}

export function matchesRegex(text: string, pattern: string): boolean {
  return searchRegex(text, pattern) !== -1;
}
