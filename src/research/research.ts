import type { Config } from '../config/schema.js';
import { fetchEarlierIssues, fetchLabelledIssues } from '../github/earlier-issues.js';
import type { Repository } from '../github/repository.js';
import { listTree } from '../github/tree.js';
import type { Issue } from '../model/issue.js';
import type { Research, ResearchSource } from '../model/research.js';
import { IssueIndex } from './rules/issue-index.js';
import { labelFilter } from './rules/labels/allowed.js';
import { LabelHistory } from './rules/labels/history.js';
import { RecurringLines } from './rules/recurring-lines.js';
import { relatedCode } from './rules/related-code.js';
import { searchWords } from './rules/terms.js';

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
    attempt(config.research['related-code'], () => source.relatedCode(issue, config)),
  ]);
  return { similar, relatedCode: code };
}

/** `undefined` where the config names no labels, or the history could not be read. */
export function suggestLabels(source: ResearchSource, issue: Issue, config: Config): Promise<string[] | undefined> {
  return attempt(config.issues['suggest-labels'].length > 0, async () => source.suggestLabels?.(issue, config));
}

/** For the Action and the CLI, which keep no index: the same ranking, over a limited number of fetched issues. */
export function fetchedResearch(repo: Repository): ResearchSource {
  let tree: Promise<string[]> | undefined;
  const lines = new RecurringLines();
  return {
    async similar(issue) {
      const index = new IssueIndex();
      for (const earlier of await fetchEarlierIssues(repo, issue, searchWords(issue))) {
        index.set(earlier);
        lines.add(earlier);
      }
      return index.similar(issue);
    },
    recurringLines: async () => lines.recurs,
    async relatedCode(issue, config) {
      tree ??= listTree(repo);
      return relatedCode(issue, await tree, { config });
    },
    async suggestLabels(issue, config) {
      const index = new IssueIndex();
      const history = new LabelHistory(index);
      for (const earlier of await fetchLabelledIssues(repo)) {
        index.set(earlier);
        history.set(earlier);
      }
      return history.suggest(issue, labelFilter(config));
    },
  };
}
