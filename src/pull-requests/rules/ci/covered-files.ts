import type { CoverageReport, LineHits } from '../../../model/ci-report.js';
import type { ChangedFile } from '../../../model/pull-request.js';
import { baseName } from '../../../text/paths.js';
import { changedFileFinder, type Place } from './paths.js';

/** In these languages a file's folder need not be its package, which is all that JaCoCo gives. */
const FREE_LAYOUT = /\.(?:kt|scala|groovy)$/;
const SOURCE_ROOT = /^.*\/(?:kotlin|java|scala|groovy)\//;

/** Resolves a coverage report's path, from the folders that the report names first. */
export function coveredFileFinder<File extends ChangedFile>(
  files: File[],
  workspace?: string,
): (report: CoverageReport, path: string) => Place<File> | undefined {
  const find = changedFileFinder(files, workspace);
  return ({ roots = [], file: reportFile }, path) => {
    const isRelative = !/^(?:\/|\w:)/.test(path);
    const rooted = isRelative
      ? roots.flatMap((root) => find(`${root.replace(/\/$/, '')}/${path}`, reportFile) ?? [])
      : [];
    const changed = rooted.find(({ file }) => file);
    if (changed) return changed;
    const bare = find(path, reportFile);
    // Where the report says which folder it means, a namesake elsewhere is another file.
    const isCertain = bare?.file && !bare.guessed && path.includes('/');
    return isCertain ? bare : (rooted[0] ?? bare);
  };
}

/** `src/main/kotlin/till/Till.kt` may be `com/shop/till/Till.kt`: the folders that all packages share are left out. */
function byPackage(file: ChangedFile, namesakes: string[]): string | undefined {
  if (namesakes.length === 1) return namesakes[0];
  const ending = `/${file.path.replace(SOURCE_ROOT, '')}`;
  return namesakes.filter((path) => path.endsWith(ending)).sort((a, b) => a.length - b.length)[0];
}

/** What each report says of each changed file. A file that no report has is absent. */
export function coveredFiles<File extends ChangedFile>(
  files: File[],
  reports: CoverageReport[],
  workspace?: string,
): Map<File, LineHits[]> {
  const find = coveredFileFinder(files, workspace);
  const found = new Map<File, LineHits[]>();
  const unclaimed = new Map<string, Set<string>>();
  for (const report of reports) {
    for (const [path, hits] of report.lines) {
      const file = find(report, path)?.file;
      if (file) found.set(file, [...(found.get(file) ?? []), hits]);
      else if (FREE_LAYOUT.test(path))
        unclaimed.set(baseName(path), (unclaimed.get(baseName(path)) ?? new Set()).add(path));
    }
  }
  for (const file of files) {
    const path = found.has(file) ? undefined : byPackage(file, [...(unclaimed.get(baseName(file.path)) ?? [])]);
    if (path)
      found.set(
        file,
        reports.flatMap(({ lines }) => lines.get(path) ?? []),
      );
  }
  return found;
}
