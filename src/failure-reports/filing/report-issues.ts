import { toNumberedIssue } from '../../github/issues.js';
import { canWrite } from '../../github/permissions.js';
import { fullName, PAGE_SIZE, type Repository } from '../../github/repository.js';
import { writeOnce } from '../../github/write-once.js';
import { objectOr, stringOr, toComment } from '../../model/api-shapes.js';
import type { Comment, NumberedIssue } from '../../model/issue.js';

/** An issue together with who wrote it, which decides whether its markers count. */
export interface AuthoredIssue extends NumberedIssue, Pick<Comment, 'appId'> {
  author: Comment['author'];
  association?: string;
}

/** This many recent issues are always listed. Those beyond them and older than `INDEX_LAG_MS` are found by search. */
const ALWAYS_LISTED = 1000;
const INDEX_LAG_MS = 24 * 3_600_000;
const PROOFGATE_BOT = /^(?:github-actions|[\w-]*proofgate[\w-]*)\[bot\]$/i;

function toAuthoredIssue(row: { number: number }): AuthoredIssue {
  const { author, appId } = toComment(row);
  return { ...toNumberedIssue(row), author, appId, association: stringOr(objectOr(row).author_association) };
}

type Row = { number: number; body?: string | null; created_at: string; pull_request?: unknown };

async function* newestFirst({ api, slug }: Repository): AsyncGenerator<Row> {
  const query = { ...slug, state: 'all', sort: 'created', direction: 'desc', per_page: PAGE_SIZE } as const;
  for await (const { data } of api.paginate.iterator(api.rest.issues.listForRepo, query)) yield* data;
}

async function search(repo: Repository, words: string): Promise<Row[] | undefined> {
  try {
    const q = `repo:${fullName(repo)} is:issue in:body ${words}`;
    const { data } = await repo.api.rest.search.issuesAndPullRequests({ q, per_page: PAGE_SIZE });
    return data.incomplete_results ? undefined : data.items;
  } catch {
    return undefined;
  }
}

/** Every issue whose body passes `matches`, newest first. `words` find the old ones; failing that, all are listed. */
export async function findIssues(
  repo: Repository,
  words: string | string[],
  matches: (body: string) => boolean,
): Promise<AuthoredIssue[]> {
  const found = new Map<number, AuthoredIssue>();
  const consider = (row: Row): void => {
    if (!row.pull_request && !found.has(row.number) && matches(row.body ?? ''))
      found.set(row.number, toAuthoredIssue(row));
  };
  let listed = 0;
  let searched = false;
  for await (const row of newestFirst(repo)) {
    consider(row);
    if (++listed < ALWAYS_LISTED || searched || Date.parse(row.created_at) > Date.now() - INDEX_LAG_MS) continue;
    searched = true;
    const older = await Promise.all([words].flat().map((each) => search(repo, each)));
    for (const rows of older) rows?.forEach(consider);
    if (older.every(Boolean)) break;
  }
  return [...found.values()].sort((a, b) => b.number - a.number);
}

/** Whether an issue was opened by Proofgate (App or Action), by this reporter or by a collaborator. */
export async function isTrusted(repo: Repository, issue: AuthoredIssue): Promise<boolean> {
  if (await repo.isOwn(issue)) return true;
  if (issue.author.isBot) return PROOFGATE_BOT.test(issue.author.login);
  const isInsider = ['OWNER', 'MEMBER', 'COLLABORATOR'].includes(issue.association ?? '');
  return (await canWrite(repo, issue.author.login)) ?? isInsider;
}

export interface NewIssue {
  title: string;
  body: string;
  labels: string[];
}

/** `find` looks the issue up when GitHub's answer is lost. It must not go by labels, which GitHub may drop. */
export function createIssue(
  repo: Repository,
  issue: NewIssue,
  find: () => Promise<NumberedIssue | undefined>,
): Promise<NumberedIssue> {
  return writeOnce(
    async () => toNumberedIssue((await repo.api.rest.issues.create({ ...repo.slug, ...issue })).data),
    find,
  );
}
