import { and, desc, eq, isNotNull, sql } from 'drizzle-orm';
import type { TrendIssue } from '../model/trends.js';
import type { Database } from './engine.js';
import { issues, type StoredVerdict, scores } from './schema.js';

/** Keeps a stored issue's verdict, and adds to its history if the score has changed. */
export async function saveVerdict(
  db: Database,
  repositoryId: number,
  number: number,
  verdict: StoredVerdict,
  { unlessScored = false } = {},
): Promise<void> {
  const { score, state, archetype, question, missed } = verdict;
  const json = JSON.stringify({ score, state, archetype, question, missed });
  const thisIssue = sql`repository_id = ${repositoryId} and number = ${number} and state <> 'deleted'
    ${unlessScored ? sql`and verdict is null` : sql``}`;
  // Both parts of the statement see the row as it was before.
  await db.execute(sql`
    with saved as (update ${issues} set verdict = ${json}::text::jsonb where ${thisIssue})
    insert into ${scores} (repository_id, number, score)
    select repository_id, number, ${score}::int from ${issues}
    where ${thisIssue} and (verdict->>'score')::int is distinct from ${score}::int`);
}

/** The `limit` newest issues that have a score, each with its history. */
export async function scoredIssues(db: Database, repositoryId: number, limit: number): Promise<TrendIssue[]> {
  const history = sql<{ score: number; at: string }[] | null>`(
    select json_agg(json_build_object('score', s.score, 'at', s.at) order by s.id) from ${scores} s
    where s.repository_id = ${issues}.repository_id and s.number = ${issues}.number)`;
  const { number, title, state, createdAt, verdict } = issues;
  const rows = await db
    .select({ number, title, state, createdAt, verdict, history })
    .from(issues)
    .where(and(eq(issues.repositoryId, repositoryId), isNotNull(verdict)))
    .orderBy(desc(number))
    .limit(limit);
  return rows.reverse().flatMap((row) => {
    if (!row.verdict) return [];
    return {
      ...row.verdict,
      number: row.number,
      title: row.title,
      open: row.state === 'open',
      createdAt: row.createdAt?.toISOString(),
      history: row.history?.map(({ score, at }) => ({ score, at: new Date(at).toISOString() })),
    };
  });
}
