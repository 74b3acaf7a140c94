import { and, desc, eq, gt, isNull, ne, type SQL, sql } from 'drizzle-orm';
import type { NumberedIssue } from '../model/issue.js';
import type { Database } from './engine.js';
import { issues, repositories, scores } from './schema.js';
import { storable } from './storable.js';

/** What is kept of an issue, for the duplicate index and the trends page. */
export type IssueText = Pick<
  NumberedIssue,
  'number' | 'title' | 'body' | 'state' | 'stateReason' | 'createdAt' | 'updatedAt' | 'closedAt' | 'botLabels'
> & {
  /** Absent in a job that an earlier release queued. */
  labels?: string[];
};

type Row = Omit<typeof issues.$inferInsert, 'repositoryId' | 'revision'>;

const toDate = (text: string | undefined): Date | null => (text && Date.parse(text) ? new Date(text) : null);
const incoming = (column: { name: string }): SQL => sql`excluded.${sql.identifier(column.name)}`;

/** Updating the repository's row locks it. So revisions are committed in order, and a reader cannot miss one. */
const nextRevision = (db: Database, repositoryId: number) =>
  db.$with('next').as(
    db
      .update(repositories)
      .set({ revision: sql`${repositories.revision} + 1` })
      .where(eq(repositories.id, repositoryId))
      .returning({ revision: repositories.revision }),
  );

async function writeRows(db: Database, repositoryId: number, rows: Row[], when?: SQL): Promise<void> {
  const next = nextRevision(db, repositoryId);
  const { revision, title, body, state, stateReason, updatedAt, closedAt, labels } = issues;
  const columns = Object.entries({ revision, title, body, state, stateReason, updatedAt, closedAt, labels });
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

/** Adds to the labels that bots have put on a stored issue. */
export async function noteBotLabels(
  db: Database,
  repositoryId: number,
  number: number,
  labels: string[],
): Promise<void> {
  if (labels.length === 0) return;
  const next = nextRevision(db, repositoryId);
  const added = sql`${sql.param(storable(labels), issues.botLabels)}::text[]`;
  await db
    .with(next)
    .update(issues)
    .set({
      botLabels: sql`array(select distinct unnest(${issues.botLabels} || ${added}))`,
      revision: sql`(select revision from ${next})`,
    })
    .where(and(eq(issues.repositoryId, repositoryId), eq(issues.number, number), ne(issues.state, 'deleted')));
}

/** Whether some of its issues were stored by a release that kept no labels. */
export async function lacksLabels(db: Database, repositoryId: number): Promise<boolean> {
  const unlabelled = and(eq(issues.repositoryId, repositoryId), isNull(issues.labels), ne(issues.state, 'deleted'));
  return (await db.select({ number: issues.number }).from(issues).where(unlabelled).limit(1)).length > 0;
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
    closedAt: toDate(text.closedAt),
  }));
  const noOlder = sql`coalesce(${issues.updatedAt} <= ${incoming(issues.updatedAt)}, true)`;
  if (rows.length > 0) await writeRows(db, repositoryId, rows, sql`${issues.state} <> 'deleted' and ${noOlder}`);
  // Who set a label stays true, however late it is told.
  for (const { number, botLabels = [] } of texts) await noteBotLabels(db, repositoryId, number, botLabels);
}

export async function deleteIssue(db: Database, repositoryId: number, number: number): Promise<void> {
  await writeRows(db, repositoryId, [{ number, title: '', body: '', state: 'deleted' }]);
  await db
    .update(issues)
    .set({ verdict: null, botLabels: [] })
    .where(and(eq(issues.repositoryId, repositoryId), eq(issues.number, number)));
  await db.delete(scores).where(and(eq(scores.repositoryId, repositoryId), eq(scores.number, number)));
}

export interface IssueRevision {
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
): Promise<IssueRevision[]> {
  const { number, revision, title, body, state, stateReason, createdAt, labels, botLabels } = issues;
  // A row from before `closed_at` was kept was closed no later than it was last changed.
  const closedAt = sql`coalesce(${issues.closedAt}, ${issues.updatedAt})`.mapWith(issues.closedAt);
  const rows = await db
    .select({ number, revision, title, body, state, stateReason, createdAt, closedAt, labels, botLabels })
    .from(issues)
    .where(and(eq(issues.repositoryId, repositoryId), gt(revision, since)))
    // Without the `+ 0`, PostgreSQL would read every issue in key order instead of using the index on revisions.
    .orderBy(desc(sql`${number} + 0`))
    .limit(limit);
  return rows.reverse().map(({ revision, state, stateReason, createdAt, closedAt, labels, ...text }) => ({
    number: text.number,
    revision,
    issue:
      state === 'deleted'
        ? undefined
        : {
            ...text,
            state,
            stateReason: stateReason ?? undefined,
            createdAt: createdAt?.toISOString(),
            closedAt: state === 'closed' ? closedAt?.toISOString() : undefined,
            labels: labels ?? [],
          },
  }));
}
