import type { ChangedFile } from '../../../model/pull-request.js';
import { baseName } from '../../../text/paths.js';
import type { Case } from '../case.js';
import type { DiffFile } from '../diff/diff.js';

export interface Place<File = DiffFile> {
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

function sharedFolders(a: string, b: string): number {
  const [left, right] = [a.split('/'), b.split('/')];
  return left.findIndex((folder, at) => folder !== right[at]);
}

/** Of several namesakes, the one in the same package as the report, if only one is. */
function nearest<File extends ChangedFile>(files: File[], reportFile: string): File | undefined {
  const depths = files.map(({ path }) => sharedFolders(path, reportFile));
  const deepest = Math.max(...depths);
  return depths.indexOf(deepest) === depths.lastIndexOf(deepest) ? files[depths.indexOf(deepest)] : undefined;
}

/** Turns a path as a report wrote it (absolute, a URI, or from a package's or module's root) into the repository's. */
export function changedFileFinder<File extends ChangedFile>(
  files: File[],
  workspace?: string,
): (written: string, reportFile?: string) => Place<File> | undefined {
  const byName = new Map<string, File[]>();
  for (const file of files) {
    const namesakes = byName.get(baseName(file.path)) ?? [];
    byName.set(baseName(file.path), namesakes);
    if (file.status !== 'removed') namesakes.push(file);
  }
  const byPath = new Map([...byName.values()].flat().map((file) => [file.path, file]));
  const root = `${workspace?.replaceAll('\\', '/')}/`;
  return (written, reportFile = '') => {
    const slashed = written.replaceAll('\\', '/').replace(/^file:\/\//, '');
    const rooted = slashed.startsWith(root) ? slashed.slice(root.length) : slashed.replace(RUNNER_WORKSPACE, '');
    const path = rooted.replace(/^(?:\.\.?\/)+/, '');
    if (!path || NOT_OURS.test(path)) return undefined;
    const isAbsolute = /^(?:\/|\w:)/.test(path);
    // Only an absolute path or a Go import path has a prefix to drop; `lib/index.js` is not the root's `index.js`.
    const hasPrefix = isAbsolute || /^[\w-]+\.[\w.-]+\/|\.go$/.test(path);
    const candidates = byPath.has(path) || rooted !== slashed ? [] : (byName.get(baseName(path)) ?? []);
    const longer = candidates.filter((file) => file.path.endsWith(`/${path}`));
    const shorter = candidates
      .filter((file) => hasPrefix && path.endsWith(`/${file.path}`))
      .sort((a, b) => b.path.length - a.path.length);
    const file = byPath.get(path) ?? nearest(longer, reportFile) ?? shorter[0];
    if (file) return { path: file.path, file, guessed: longer.includes(file) };
    return isAbsolute ? undefined : { path };
  };
}

export function pathResolver({
  diff,
  facts,
}: Pick<Case, 'diff' | 'facts'>): (written: string, reportFile?: string) => Place | undefined {
  return changedFileFinder(diff.files, facts.workspace);
}
