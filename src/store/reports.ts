import { and, count, desc, eq, isNotNull, max, type SQL, sql } from 'drizzle-orm';
import type { FailureReport } from '../model/failure-report.js';
import type { RecurringFailure } from '../model/trends.js';
import type { Database } from './engine.js';
import { reports } from './schema.js';

const MAX_LISTED = 100;

export interface ReportedFailure {
  report: FailureReport;
  occurrence: { id: string; seenAt: string };
}

/** Holds a report as unfiled, unless this occurrence of it is known. The news that a failure has stopped is no occurrence. */
export async function holdReport(db: Database, repositoryId: number, failure: ReportedFailure): Promise<void> {
  const { report, occurrence } = failure;
  const { fingerprint, title, status } = report;
  if (status === 'stopped') return;
  const seenAt = new Date(occurrence.seenAt);
  await db
    .insert(reports)
    .values({ repositoryId, fingerprint, occurrence: occurrence.id, title, seenAt, unfiled: report })
    .onConflictDoNothing();
}

function isRow(repositoryId: number, { report, occurrence }: ReportedFailure): SQL | undefined {
  const sameFailure = and(eq(reports.repositoryId, repositoryId), eq(reports.fingerprint, report.fingerprint));
  return and(sameFailure, eq(reports.occurrence, occurrence.id));
}

export async function markFiled(
  db: Database,
  repositoryId: number,
  failure: ReportedFailure,
  issueNumber: number | undefined,
): Promise<void> {
  await db.update(reports).set({ issueNumber, unfiled: null }).where(isRow(repositoryId, failure));
}

export async function dropReport(db: Database, repositoryId: number, failure: ReportedFailure): Promise<void> {
  await db.delete(reports).where(isRow(repositoryId, failure));
}

/** The latest unfiled report of each failure. */
export async function unfiledReports(db: Database, repositoryId: number): Promise<FailureReport[]> {
  const rows = await db
    .selectDistinctOn([reports.fingerprint], { unfiled: reports.unfiled })
    .from(reports)
    .where(and(eq(reports.repositoryId, repositoryId), isNotNull(reports.unfiled)))
    .orderBy(reports.fingerprint, desc(reports.seenAt))
    .limit(MAX_LISTED);
  return rows.flatMap(({ unfiled }) => unfiled ?? []);
}

/** The failures reported most often. */
export async function recurringFailures(db: Database, repositoryId: number): Promise<RecurringFailure[]> {
  const title = sql<string>`(array_agg(${reports.title} order by ${reports.seenAt} desc))[1]`;
  const rows = await db
    .select({ title, count: count(), lastSeenAt: max(reports.seenAt), number: max(reports.issueNumber) })
    .from(reports)
    .where(eq(reports.repositoryId, repositoryId))
    .groupBy(reports.fingerprint)
    .orderBy(desc(count()), desc(max(reports.seenAt)))
    .limit(MAX_LISTED);
  return rows.map((row) => ({ ...row, lastSeenAt: row.lastSeenAt?.toISOString(), number: row.number ?? undefined }));
}
