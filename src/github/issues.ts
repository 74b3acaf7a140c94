import { toIssue } from '../model/api-shapes.js';
import { hasLabel, type NumberedIssue } from '../model/issue.js';
import { unlessGone } from './errors.js';
import { fullName, PAGE_SIZE, type Repository } from './repository.js';

export function toNumberedIssue(row: { number: number }): NumberedIssue {
  return { ...toIssue(row), number: row.number };
}

/** The live issue; `undefined` if it is deleted, transferred, out of sight or a pull request. */
export async function getIssue(repo: Repository, number: number): Promise<NumberedIssue | undefined> {
  const response = await unlessGone(repo.api.rest.issues.get({ ...repo.slug, issue_number: number }));
  if (!response || response.data.pull_request) return undefined;
  // GitHub redirects a transferred issue to its new home, where it has another number or repository.
  const home = response.data.repository_url?.split('/repos/')[1]?.toLowerCase();
  const moved = response.data.number !== number || (home !== undefined && home !== fullName(repo).toLowerCase());
  return moved ? undefined : toNumberedIssue(response.data);
}

export interface IssueFilter {
  state?: 'open' | 'closed' | 'all';
  labels?: string;
  direction?: 'asc' | 'desc';
}

/** A repository's issues in order of creation, fetched a page at a time, without its pull requests. */
export async function* listIssues({ api, slug }: Repository, filter: IssueFilter = {}): AsyncGenerator<NumberedIssue> {
  const pages = api.paginate.iterator(api.rest.issues.listForRepo, { ...slug, ...filter, per_page: PAGE_SIZE });
  for await (const { data } of pages) {
    for (const row of data) if (!row.pull_request) yield toNumberedIssue(row);
  }
}

export interface LabelChange {
  add: string[];
  remove: string[];
}

/** Touches only the labels named, and only where they differ, so that a person's own edits stay. */
export async function changeLabels(repo: Repository, issue: NumberedIssue, change: LabelChange): Promise<void> {
  const target = { ...repo.slug, issue_number: issue.number };
  const missing = change.add.filter((name) => !hasLabel(issue.labels, name));
  if (missing.length > 0) await repo.api.rest.issues.addLabels({ ...target, labels: missing });
  for (const name of issue.labels) {
    if (hasLabel(change.remove, name) && !hasLabel(change.add, name)) {
      await unlessGone(repo.api.rest.issues.removeLabel({ ...target, name }));
    }
  }
}
