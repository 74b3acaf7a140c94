import { searchRegex } from '../../config/patterns.js';
import type { Pattern } from '../../config/requirements/definition.js';

/** Where the first pattern that matches does so, or -1. */
export function searchAny(text: string, patterns: readonly Pattern[] = []): number {
  for (const pattern of patterns) {
    const at = typeof pattern === 'string' ? searchRegex(text, pattern) : text.search(pattern);
    if (at !== -1) return at;
  }
  return -1;
}

export function matchesAny(text: string, patterns: readonly Pattern[] | undefined): boolean {
  return searchAny(text, patterns) !== -1;
}
