import type { ChangedFile } from '../../../model/pull-request.js';
import { memoised } from '../../../text/memo.js';
import type { Case } from '../case.js';
import type { DiffFile } from '../diff/diff.js';

export interface RepositoryPath<File = DiffFile> {
  /** From the repository's root. */
  path: string;
  /** Set where the pull request changes that file. */
  file?: File;
  /** Only the end of its path matched, so it may be a namesake. */
  guessed?: boolean;
}

const NOT_OURS = /(?:^|\/)(?:node_modules|site-packages|dist-packages|\.cargo|\.venv)\/|^node:|^</;
/** Where GitHub's runners check out a repository, on the host and in a container. */
const RUNNER_WORKSPACE = /^.*?\/(?:work|a|__w)\/([^/]+)\/\1\/|^\/github\/workspace\//;

export function addTo<Key, Value>(lists: Map<Key, Value[]>, key: Key, value: Value): void {
  const list = lists.get(key);
  if (list) list.push(value);
  else lists.set(key, [value]);
}

/** `a/b/c.ts` gives `b/c.ts` and `c.ts`. */
export function endingsOf(path: string): string[] {
  return [...path.matchAll(/\//g)].map(({ index }) => path.slice(index + 1));
}

/** `a/b/c.ts` gives `a/b/`, `a/` and the root. */
function homesOf(path: string): string[] {
  return ['', ...[...path.matchAll(/\//g)].map(({ index }) => path.slice(0, index + 1))].reverse();
}

/** Finds the file whose path ends so. Of several, it takes the one in the report's own package, if only one is. */
function endingFinder<File extends ChangedFile>(
  files: File[],
): (ending: string, reportFile: string) => File | undefined {
  const byEnding = new Map<string, File[]>();
  for (const file of files) for (const ending of endingsOf(file.path)) addTo(byEnding, ending, file);
  const byHome = memoised((namesakes: File[]) => {
    const homes = new Map<string, File[]>();
    for (const file of namesakes) for (const home of homesOf(file.path)) addTo(homes, home, file);
    return homes;
  });
  return (ending, reportFile) => {
    const namesakes = byEnding.get(ending);
    const nearest =
      namesakes &&
      homesOf(reportFile)
        .map((home) => byHome(namesakes).get(home))
        .find(Boolean);
    return nearest?.length === 1 ? nearest[0] : undefined;
  };
}

/** Turns a path as a report wrote it (absolute, a URI, or from a package's or module's root) into the repository's. */
export function changedFileFinder<File extends ChangedFile>(
  files: File[],
  workspace?: string,
): (written: string, reportFile?: string) => RepositoryPath<File> | undefined {
  const present = files.filter(({ status }) => status !== 'removed');
  const byPath = new Map(present.map((file) => [file.path, file]));
  const endingIn = endingFinder(present);
  const root = `${workspace?.replaceAll('\\', '/')}/`;
  return (written, reportFile = '') => {
    const slashed = written.replaceAll('\\', '/').replace(/^file:\/\//, '');
    const rooted = slashed.startsWith(root) ? slashed.slice(root.length) : slashed.replace(RUNNER_WORKSPACE, '');
    const path = rooted.replace(/^(?:\.\.?\/)+/, '');
    if (!path || NOT_OURS.test(path)) return undefined;
    const isAbsolute = /^(?:\/|\w:)/.test(path);
    // Only an absolute path or a Go import path has a prefix to drop; `lib/index.js` is not the root's `index.js`.
    const hasPrefix = isAbsolute || /^[\w-]+\.[\w.-]+\/|\.go$/.test(path);
    const exact = byPath.get(path);
    const mayGuess = !exact && rooted === slashed;
    const longer = mayGuess ? endingIn(path, reportFile) : undefined;
    const shorter = mayGuess && hasPrefix ? endingsOf(path).flatMap((ending) => byPath.get(ending) ?? []) : [];
    const file = exact ?? longer ?? shorter[0];
    if (file) return { path: file.path, file, guessed: file === longer };
    return isAbsolute ? undefined : { path };
  };
}

export function pathResolver({
  diff,
  facts,
}: Pick<Case, 'diff' | 'facts'>): (written: string, reportFile?: string) => RepositoryPath | undefined {
  return changedFileFinder(diff.files, facts.workspace);
}
