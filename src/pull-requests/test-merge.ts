import { resolve } from 'node:path';
import { readText } from '../files/files.js';
import type { CiReport } from '../model/ci-report.js';
import type { Limit } from '../model/limits.js';
import type { ChangedFile } from '../model/pull-request.js';
import type { LineRange } from '../model/pull-request-facts.js';
import { coveredFiles } from './rules/ci/covered-files.js';
import { changedFileFinder } from './rules/ci/paths.js';
import { rangesOfPatch, rangesOfText } from './rules/ci/tested-lines.js';

/** What the test merge changes in the head; empty where that cannot be had. It costs a request. */
export type MergeChanges = () => Promise<ChangedFile[]>;

const SOURCE_LIMIT: Limit = { bytes: 2 * 1024 * 1024, label: '2 MB' };

function pathsWithLines(report: CiReport): string[] {
  if (report.kind === 'scan') return report.results.flatMap(({ path, line }) => (path && line ? path : []));
  return report.kind === 'tests' ? report.failures.flatMap(({ places }) => places.map(({ path }) => path)) : [];
}

function reportedFiles(files: ChangedFile[], reports: CiReport[], workspace: string): Set<ChangedFile> {
  const find = changedFileFinder(files, workspace);
  const coverage = reports.filter((report) => report.kind === 'coverage');
  return new Set([
    ...coveredFiles(files, coverage, workspace).keys(),
    ...reports.flatMap((report) => pathsWithLines(report).flatMap((path) => find(path, report.file)?.file ?? [])),
  ]);
}

async function rangesInCheckout({ path, patch }: ChangedFile, workspace: string): Promise<LineRange[] | undefined> {
  // The job may have no checkout.
  const text = await readText(resolve(workspace, path), SOURCE_LIMIT).catch(() => undefined);
  return patch && text !== undefined ? rangesOfText(patch, text) : undefined;
}

/**
 * On a pull request, CI runs on a merge of the head and the base, so its reports number that merge's lines. This says
 * where they are in the head. GitHub is asked only if the checkout cannot show that no changed line has moved.
 */
export async function mapTestedLines(
  files: ChangedFile[],
  reports: CiReport[],
  workspace: string,
  mergeChanges: MergeChanges,
): Promise<Map<string, LineRange[]>> {
  const mapped = new Map<string, LineRange[]>();
  let changes: ChangedFile[] | undefined;
  for (const file of reportedFiles(files, reports, workspace)) {
    if (file.status === 'added' || !file.patch) continue;
    const seen = await rangesInCheckout(file, workspace);
    if (seen?.every(({ tested, head }) => tested === head)) continue;
    changes ??= await mergeChanges();
    const patch = changes.find(({ path }) => path === file.path)?.patch;
    const ranges = patch ? rangesOfPatch(patch) : seen;
    if (ranges) mapped.set(file.path, ranges);
  }
  return mapped;
}
