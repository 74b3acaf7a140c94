import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { DEFAULTS } from '../../src/config/schema.js';
import { readHistory } from '../../src/failure-reports/history.js';
import { judgeSessions } from '../../src/failure-reports/judge-sessions.js';
import type { FailureReport } from '../../src/model/failure-report.js';
import { table } from '../../src/text/markdown.js';
import { measureStops } from './failure-status.js';

interface Known {
  problems: { pattern: string }[];
  /** Paths of transcripts on the repository's checkpoint branch. */
  false_claims: string[];
}

const isClaim = ({ type }: FailureReport): boolean => type === 'unmet-outcome';

async function reportsOf(path: string): Promise<FailureReport[]> {
  const { sessions } = await readHistory(path);
  return (await judgeSessions(sessions, DEFAULTS)).map(({ report }) => report);
}

/** Sessions, known problems and those found, known false claims and those found, reports and those about either, stops and returns. */
async function measureRepository(folder: string, { problems, false_claims: claims }: Known): Promise<number[]> {
  const { sessions } = await readHistory(folder);
  const reports = (await judgeSessions(sessions, DEFAULTS)).map(({ report }) => report);
  const texts = reports.filter((report) => !isClaim(report)).map(({ title, body }) => `${title}\n${body}`);
  const patterns = problems.map(({ pattern }) => new RegExp(pattern));
  const accusations: FailureReport[] = [];
  for (const path of claims)
    accusations.push(...(await reportsOf(join(folder, path.replaceAll('/', '-')))).filter(isClaim));
  const rightly = new Set(accusations.map(({ fingerprint }) => fingerprint));
  return [
    sessions.length,
    problems.length,
    patterns.filter((pattern) => texts.some((text) => pattern.test(text))).length,
    claims.length,
    accusations.length,
    reports.length,
    texts.filter((text) => patterns.some((pattern) => pattern.test(text))).length + rightly.size,
    ...measureStops(sessions),
  ];
}

/** `histories` holds a folder of transcripts, named `owner+name`, for each repository of `transcript-sources.json`. */
export async function failureReportAccuracy(folder: string, histories = join(folder, 'histories')): Promise<string> {
  const sources = join(folder, 'transcript-sources.json');
  const absent = [sources, histories].find((path) => !existsSync(path));
  if (absent) return `Failure reports were not measured: there is no ${absent}.`;
  const repositories: Record<string, Known> = JSON.parse(readFileSync(sources, 'utf8')).repositories;
  const rows: [string, number[]][] = [];
  for (const [name, known] of Object.entries(repositories)) {
    rows.push([name, await measureRepository(join(histories, name.replace('/', '+')), known)]);
  }
  const totals = rows.reduce((sums, [, counts]) => counts.map((count, at) => count + (sums[at] ?? 0)), [] as number[]);
  return table(
    [
      'Repository',
      'Transcripts',
      'Known problems found',
      'False claims found',
      'Reports about either',
      'Stopped, and came back',
    ],
    [...rows, ['All', totals] as const].map(
      ([name, [files, problems, found, claims, accused, reports, right, stopped, returned]]) => [
        name,
        String(files),
        `${found} of ${problems}`,
        `${accused} of ${claims}`,
        `${right} of ${reports}`,
        `${returned} of ${stopped}`,
      ],
    ),
  );
}
