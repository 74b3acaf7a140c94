import { setImmediate as breathe } from 'node:timers/promises';
import { inTurn } from '../concurrency/in-turn.js';
import type { Repository } from '../github/repository.js';
import { listTree } from '../github/tree.js';
import type { ResearchSource } from '../model/research.js';
import { fetchedResearch } from '../research/research.js';
import { IssueIndex } from '../research/rules/issue-index.js';
import { labelFilter } from '../research/rules/labels/allowed.js';
import { LabelHistory } from '../research/rules/labels/history.js';
import { RecurringLines } from '../research/rules/recurring-lines.js';
import { relatedCode } from '../research/rules/related-code.js';
import type { Database } from '../store/engine.js';
import { issuesChangedSince } from '../store/issues.js';
import type { StoredRepository } from '../store/repositories.js';
import { type IndexTask, toJob } from './jobs.js';
import { WeighedCache } from './weighed-cache.js';

/** The newest issues of a repository that are searched for duplicates. */
export const INDEXED_ISSUES = 10_000;
/** An index that has grown past this is built again, from the newest issues. */
const LARGEST_INDEX = 1.1 * INDEXED_ISSUES;
/** A limit on all repositories together. */
const PATHS_IN_MEMORY = 300_000;
const INDEX_MAX_AGE_MS = 24 * 3_600_000;
const TREE_MAX_AGE_MS = 30 * 60_000;
const ISSUES_BETWEEN_BREATHS = 100;

export type IndexPlace = Omit<IndexTask, 'kind'>;
export const FIRST_OF_LABELS: IndexPlace = { pass: 'labels', page: 1, urgent: false };

/** The job for one page of a repository's index. It runs once, however often it is queued. */
export function indexJob(stored: StoredRepository, place: IndexPlace, delayMs = 0): ReturnType<typeof toJob> {
  const { id, name, installationId, addedAt } = stored;
  const identity = `${place.pass ?? 'index'} ${id} ${addedAt.getTime()} ${place.page}`;
  return toJob(identity, { kind: 'index', repository: { id, name, installationId }, ...place }, delayMs);
}

interface LoadedIndex {
  index: IssueIndex;
  labels: LabelHistory;
  lines: RecurringLines;
  revision: number;
  /** How many issues it has taken in. A new version of one replaces the old. */
  weight: number;
}

function emptyIndex(): LoadedIndex {
  const index = new IssueIndex();
  return { index, labels: new LabelHistory(index), lines: new RecurringLines(), revision: 0, weight: 0 };
}

interface LoadedTree {
  paths: Promise<string[]>;
  weight: number;
}

/** The duplicate indexes and file lists of the repositories in use. The database is the master copy of an index. */
export class ResearchCache {
  private readonly indexes: WeighedCache<LoadedIndex>;
  private readonly trees = new WeighedCache<LoadedTree>(PATHS_IN_MEMORY, TREE_MAX_AGE_MS);

  constructor(
    private readonly db: Database,
    issuesInMemory: number,
  ) {
    this.indexes = new WeighedCache(issuesInMemory, INDEX_MAX_AGE_MS);
  }

  get issuesInMemory(): number {
    return this.indexes.weight;
  }

  /** `indexLabels` starts reading the repository's labels. Until that is done, they are fetched as the Action does. */
  sourceFor(stored: StoredRepository, repo: Repository, indexLabels?: () => Promise<void>): ResearchSource {
    const fetched = fetchedResearch(repo);
    return {
      similar: async (issue) => (stored.indexed ? (await this.index(stored)).index : fetched).similar(issue),
      recurringLines: async () =>
        stored.indexed ? (await this.index(stored)).lines.recurs : fetched.recurringLines?.(),
      relatedCode: async (issue, config) => relatedCode(issue, await this.tree(stored.id, repo), { config }),
      suggestLabels: async (issue, config) => {
        if (stored.labelsIndexed) return (await this.index(stored)).labels.suggest(issue, labelFilter(config), breathe);
        if (stored.indexed) await indexLabels?.();
        return (await fetched.suggestLabels?.(issue, config)) ?? [];
      },
    };
  }

  private async tree(id: number, repo: Repository): Promise<string[]> {
    const tree = this.trees.getOrAdd(String(id), () => ({ paths: listTree(repo), weight: 0 }));
    try {
      const paths = await tree.paths;
      this.trees.reweigh(tree, paths.length);
      return paths;
    } catch (error) {
      this.trees.delete(String(id));
      throw error;
    }
  }

  private async index({ id, addedAt }: StoredRepository): Promise<LoadedIndex> {
    // A repository that was removed and added again counts its revisions from the start.
    const key = `${id} ${addedAt.getTime()}`;
    const loaded = this.indexes.getOrAdd(key, emptyIndex);
    await inTurn(`index ${key}`, () => this.update(id, loaded));
    if (loaded.weight > LARGEST_INDEX) this.indexes.delete(key);
    return loaded;
  }

  private async update(id: number, loaded: LoadedIndex): Promise<void> {
    const changes = await issuesChangedSince(this.db, id, loaded.revision, INDEXED_ISSUES);
    this.indexes.reweigh(loaded, loaded.weight + changes.filter(({ number }) => !loaded.index.has(number)).length);
    for (const [at, { number, revision, issue }] of changes.entries()) {
      if (issue) {
        loaded.index.set(issue);
        loaded.labels.set(issue);
        loaded.lines.add(issue);
      } else {
        loaded.index.delete(number);
        loaded.labels.delete(number);
      }
      loaded.revision = Math.max(loaded.revision, revision);
      if ((at + 1) % ISSUES_BETWEEN_BREATHS === 0) await breathe();
    }
  }
}
