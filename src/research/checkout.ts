import type { Config } from '../config/schema.js';
import { checkoutReader, listCheckout } from '../git/checkout-search.js';
import { repositoryRoot } from '../git/git.js';
import type { Issue } from '../model/issue.js';
import type { Research, ResearchSource } from '../model/research.js';
import { relatedCode } from './rules/related-code.js';

/** Few files that people wrote are longer, and their start says what they are about. */
export const MAX_FILE_BYTES = 256 * 1024;

/** Related code from the names and the contents of the checkout around `cwd`; none outside one. */
export async function relatedCodeInCheckout(issue: Issue, cwd?: string, config?: Config): Promise<string[]> {
  const root = await repositoryRoot(cwd);
  if (!root) return [];
  return relatedCode(issue, await listCheckout(root), { config, read: checkoutReader(root, MAX_FILE_BYTES) });
}

/** What the working folder tells of an issue that is not on GitHub. */
export async function researchDraft(issue: Issue, config: Config): Promise<Research> {
  const code = config.research['related-code'] ? await relatedCodeInCheckout(issue, undefined, config) : undefined;
  return { unsearched: true, relatedCode: code };
}

/** `source`, but with related code from the checkout in `folder`, where that has any. */
export function withCheckout(source: ResearchSource, folder: string): ResearchSource {
  return {
    ...source,
    async relatedCode(issue, config) {
      const found = await relatedCodeInCheckout(issue, folder, config);
      return found.length > 0 ? found : source.relatedCode(issue, config);
    },
  };
}
