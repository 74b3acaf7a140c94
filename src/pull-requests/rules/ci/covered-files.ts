import type { CoverageReport, LineHits } from '../../../model/ci-report.js';
import type { ChangedFile } from '../../../model/pull-request.js';
import { baseName } from '../../../text/paths.js';
import { addTo, changedFileFinder, endingsOf, type RepositoryPath } from './paths.js';

/** In these languages a file's folder need not be its package, which is all that JaCoCo gives. */
const FREE_LAYOUT = /\.(?:kt|scala|groovy)$/;
const SOURCE_ROOT = /^.*\/(?:kotlin|java|scala|groovy)\//;

/** Resolves a coverage report's path, from the folders that the report names first. */
export function coveredFileFinder<File extends ChangedFile>(
  files: File[],
  workspace?: string,
): (report: CoverageReport, path: string) => RepositoryPath<File> | undefined {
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
function packageFinder(paths: Set<string>): (file: ChangedFile) => string | undefined {
  const byName = new Map<string, string[]>();
  const shortestByEnding = new Map<string, string>();
  for (const path of [...paths].sort((a, b) => a.length - b.length)) {
    addTo(byName, baseName(path), path);
    for (const ending of endingsOf(path)) if (!shortestByEnding.has(ending)) shortestByEnding.set(ending, path);
  }
  return ({ path }) => {
    const namesakes = byName.get(baseName(path)) ?? [];
    return namesakes.length === 1 ? namesakes[0] : shortestByEnding.get(path.replace(SOURCE_ROOT, ''));
  };
}

/** What each report says of each changed file. A file that no report has is absent. */
export function coveredFiles<File extends ChangedFile>(
  files: File[],
  reports: CoverageReport[],
  workspace?: string,
): Map<File, LineHits[]> {
  const find = coveredFileFinder(files, workspace);
  const found = new Map<File, LineHits[]>();
  const unclaimed = new Set<string>();
  for (const report of reports) {
    for (const [path, hits] of report.lines) {
      const file = find(report, path)?.file;
      if (file) addTo(found, file, hits);
      else if (FREE_LAYOUT.test(path)) unclaimed.add(path);
    }
  }
  const inPackage = packageFinder(unclaimed);
  for (const file of files) {
    const path = found.has(file) ? undefined : inPackage(file);
    if (path)
      found.set(
        file,
        reports.flatMap(({ lines }) => lines.get(path) ?? []),
      );
  }
  return found;
}
