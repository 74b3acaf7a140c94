import { listCheckout, searchCheckout } from '../git/checkout-search.js';
import { repositoryRoot } from '../git/git.js';
import type { Issue } from '../model/issue.js';
import { codeClues } from './rules/code-clues.js';
import { relatedCode } from './rules/related-code.js';

/** Related code from the names and the contents of the checkout around `cwd`; none outside one. */
export async function relatedCodeInCheckout(issue: Issue, cwd?: string): Promise<string[]> {
  const root = await repositoryRoot(cwd);
  if (!root) return [];
  const { identifiers, messages } = codeClues(issue);
  const [paths, hits] = await Promise.all([listCheckout(root), searchCheckout(root, [...messages, ...identifiers])]);
  return relatedCode(issue, paths, hits);
}
