import { and, desc, eq, gt, type SQL, sql } from 'drizzle-orm';
import type { NumberedIssue } from '../model/issue.js';
import type { Database } from './engine.js';
import { issues, repositories, scores } from './schema.js';
import { storable } from './storable.js';

/** What is kept of an issue, for the duplicate index and the trends page. */
export type IssueText = Pick<
  NumberedIssue,
  'number' | 'title' | 'body' | 'state' | 'stateReason' | 'createdAt' | 'updatedAt'
>;

type Row = Omit<typeof issues.$inferInsert, 'repositoryId' | 'revision'>;

const toDate = (text: string | undefined): Date | null => (text && Date.parse(text) ? new Date(text) : null);
const incoming = (column: { name: string }): SQL => sql`excluded.${sql.identifier(column.name)}`;

/** Updating the repository's row locks it. So revisions are committed in order, and a reader cannot miss one. */
async function writeRows(db: Database, repositoryId: number, rows: Row[], when?: SQL): Promise<void> {
  const next = db.$with('next').as(
    db
      .update(repositories)
      .set({ revision: sql`${repositories.revision} + 1` })
      .where(eq(repositories.id, repositoryId))
      .returning({ revision: repositories.revision }),
  );
  const { revision, title, body, state, stateReason, updatedAt } = issues;
  const columns = Object.entries({ revision, title, body, state, stateReason, updatedAt });
  await db
    .with(next)
    .insert(issues)
    .values(rows.map((row) => ({ ...row, repositoryId, revision: sql`(select revision from ${next})` })))
    .onConflictDoUpdate({
      target: [issues.repositoryId, issues.number],
      set: Object.fromEntries(columns.map(([key, column]) => [key, incoming(column)])),
      setWhere: when,
    });
}

/** Events come in any order, so a stored issue gives way only to a version that is no older. */
export async function saveIssues(db: Database, repositoryId: number, texts: IssueText[]): Promise<void> {
  const oldestFirst = storable(texts).sort((a, b) => (a.updatedAt ?? '').localeCompare(b.updatedAt ?? ''));
  const lastOfEach = new Map(oldestFirst.map((text) => [text.number, text]));
  const rows = [...lastOfEach.values()].map((text) => ({
    ...text,
    state: text.state ?? 'open',
    createdAt: toDate(text.createdAt),
    updatedAt: toDate(text.updatedAt),
  }));
  const noOlder = sql`coalesce(${issues.updatedAt} <= ${incoming(issues.updatedAt)}, true)`;
  if (rows.length > 0) await writeRows(db, repositoryId, rows, sql`${issues.state} <> 'deleted' and ${noOlder}`);
}

export async function deleteIssue(db: Database, repositoryId: number, number: number): Promise<void> {
  await writeRows(db, repositoryId, [{ number, title: '', body: '', state: 'deleted' }]);
  await db
    .update(issues)
    .set({ verdict: null })
    .where(and(eq(issues.repositoryId, repositoryId), eq(issues.number, number)));
  await db.delete(scores).where(and(eq(scores.repositoryId, repositoryId), eq(scores.number, number)));
}

export interface IssueChange {
  number: number;
  revision: number;
  /** Absent for a deleted issue. */
  issue?: NumberedIssue;
}

/** What has changed since a revision: the `limit` newest issues of it, oldest first. */
export async function issuesChangedSince(
  db: Database,
  repositoryId: number,
  since: number,
  limit: number,
): Promise<IssueChange[]> {
  const { number, revision, title, body, state, stateReason } = issues;
  const rows = await db
    .select({ number, revision, title, body, state, stateReason })
    .from(issues)
    .where(and(eq(issues.repositoryId, repositoryId), gt(revision, since)))
    // Without the `+ 0`, PostgreSQL would read every issue in key order instead of using the index on revisions.
    .orderBy(desc(sql`${number} + 0`))
    .limit(limit);
  return rows.reverse().map(({ revision, state, stateReason, ...text }) => ({
    number: text.number,
    revision,
    issue: state === 'deleted' ? undefined : { ...text, state, stateReason: stateReason ?? undefined, labels: [] },
  }));
}
