import { ISSUE_STATES, type IssueState } from '../../model/issue-result.js';
import type { TrendIssue } from '../../model/trends.js';

export interface Count {
  name: string;
  count: number;
}

export interface Week {
  /** Its Monday, at midnight UTC. */
  start: number;
  filed: number;
  mean?: number;
  /** The mean of the scores that its issues got first, before any edit. */
  firstMean?: number;
}

export const SCORES = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10];

const WEEK_MS = 7 * 86_400_000;
const A_MONDAY = Date.UTC(1970, 0, 5);
const MAX_WEEKS = 52;

function meanOf(values: number[]): number | undefined {
  return values.length > 0 ? values.reduce((sum, value) => sum + value, 0) / values.length : undefined;
}

export const meanScore = (issues: TrendIssue[]): number | undefined => meanOf(issues.map(({ score }) => score));

/** Never 0% for some, or 100% for nearly all. */
export function percent(part: number, whole: number): string {
  const rounded = Math.round((100 * part) / whole);
  if (rounded === 0 && part > 0) return '<1%';
  return `${rounded === 100 && part < whole ? 99 : rounded}%`;
}

/** How often each name occurs, the most frequent first. */
export function countNames(names: string[]): Count[] {
  const counts = new Map<string, number>();
  for (const name of names) counts.set(name, (counts.get(name) ?? 0) + 1);
  return [...counts].map(([name, count]) => ({ name, count })).sort((a, b) => b.count - a.count);
}

export function countStates(issues: TrendIssue[]): { state: IssueState; count: number }[] {
  return ISSUE_STATES.map((state) => ({ state, count: issues.filter((issue) => issue.state === state).length }));
}

/** Up to a year of weeks, by the date of filing, ending with the newest issue. Weeks with no issue are kept. */
export function weeksOf(issues: TrendIssue[]): Week[] {
  const byWeek = new Map<number, TrendIssue[]>();
  for (const issue of issues) {
    const week = Math.floor((Date.parse(issue.createdAt ?? issue.history?.[0]?.at ?? '') - A_MONDAY) / WEEK_MS);
    if (Number.isNaN(week)) continue;
    const filed = byWeek.get(week) ?? [];
    filed.push(issue);
    byWeek.set(week, filed);
  }
  const known = [...byWeek.keys()].sort((a, b) => a - b);
  const last = known.at(-1);
  if (last === undefined) return [];
  const first = known.find((week) => week > last - MAX_WEEKS) ?? last;
  return Array.from({ length: last - first + 1 }, (_, at) => {
    const filed = byWeek.get(first + at) ?? [];
    return {
      start: A_MONDAY + (first + at) * WEEK_MS,
      filed: filed.length,
      mean: meanScore(filed),
      firstMean: meanOf(filed.map(({ history, score }) => history?.[0]?.score ?? score)),
    };
  });
}

/** Open issues that are not ready: first those that nobody can start on, then by score, then the newest. */
export function neediest(issues: TrendIssue[]): TrendIssue[] {
  const isStuck = ({ state }: TrendIssue): number => Number(state === 'needs-info');
  return issues
    .filter(({ open, state }) => open && state !== 'ready')
    .sort((a, b) => isStuck(b) - isStuck(a) || a.score - b.score || (b.number ?? 0) - (a.number ?? 0));
}
