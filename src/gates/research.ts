import type { Config } from '../config/schema.js';
import { toNumberedIssue } from '../github/issues.js';
import { PAGE_SIZE, type Repository } from '../github/repository.js';
import { listTree } from '../github/tree.js';
import type { Issue } from '../model/issue.js';
import type { Research, ResearchSource } from '../model/research.js';
import { IssueIndex } from '../research/issue-index.js';
import { relatedCode } from '../research/related-code.js';

async function attempt<T>(enabled: boolean, lookUp: () => Promise<T>): Promise<T | undefined> {
  try {
    return enabled ? await lookUp() : undefined;
  } catch {
    return undefined;
  }
}

/** Research never blocks: a part that fails is left out, and the comment says so. */
export async function researchIssue(source: ResearchSource, issue: Issue, config: Config): Promise<Research> {
  const [similar, code] = await Promise.all([
    attempt(config.research.duplicates, () => source.similar(issue)),
    attempt(config.research['related-code'], () => source.relatedCode(issue)),
  ]);
  return { similar, relatedCode: code };
}

/** For the doors that keep no index. */
export function fetchedResearch(repo: Repository): ResearchSource {
  return {
    async similar(issue) {
      const { data } = await repo.api.rest.issues.listForRepo({ ...repo.slug, state: 'all', per_page: PAGE_SIZE });
      const index = new IssueIndex();
      for (const row of data) if (!row.pull_request) index.set(toNumberedIssue(row));
      return index.similar(issue);
    },
    relatedCode: async (issue) => relatedCode(issue, await listTree(repo)),
  };
}
