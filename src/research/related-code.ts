import type { Issue } from '../model/issue.js';

/** At most five of `paths` that the issue points to, best first. */
export function relatedCode(issue: Issue, paths: readonly string[]): string[] {
  const named = new Set(`${issue.title} ${issue.body}`.match(/[\w./-]*\w/g));
  return paths.filter((path) => named.has(path)).slice(0, 5);
}
