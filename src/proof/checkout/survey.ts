import { dirname, join, relative } from 'node:path';
import { readStatus, trackedPaths, untrackedFolders, untrackedPaths } from '../../git/versions.js';
import { InputError } from '../../model/errors.js';
import { foldersAbove, statOf, statWithin } from './file-state.js';
import { FolderWatch } from './folder-watch.js';

export interface Strays {
  /** Tracked files that were as committed at the start. */
  edited: string[];
  created: string[];
}

/**
 * Knows how a checkout was at the start, and finds the files that have changed since. Git looks at every file for that,
 * so it is asked only after something was touched.
 */
export class Survey {
  readonly head: string;
  readonly edited: string[];
  readonly untracked: string[];
  /** Tracked files whose changes git was told not to show. */
  readonly hidden: string[];
  /** The last check relied on the folder watch, which misses a few kinds of write. */
  isUnconfirmed = false;
  private readonly startedAt = Date.now();
  private readonly tracked: Set<string>;
  private readonly wasUntracked: Set<string>;
  private readonly ignored = new Set<string>();
  private folders = new Set<string>();
  private readonly watch: FolderWatch;

  constructor(
    private readonly root: string,
    private readonly gitFolder: string,
  ) {
    const { head, edited } = readStatus(root);
    const { all, hidden } = trackedPaths(root);
    this.head = head;
    this.edited = edited;
    this.hidden = hidden;
    this.untracked = untrackedPaths(root);
    this.tracked = new Set(all);
    this.wasUntracked = new Set(this.untracked);
    this.watch = new FolderWatch(root);
    this.cover(this.untracked);
  }

  /** Changed files that are not `saved`. */
  strays(saved: ReadonlyMap<string, unknown>, { askGit = false } = {}): Strays {
    const touched = this.watch.take();
    const suspects = touched?.filter((path) => this.isSuspect(path, saved));
    this.isUnconfirmed = suspects?.length === 0 && !askGit;
    if (this.isUnconfirmed) return { edited: [], created: [] };

    const { head, edited } = readStatus(this.root);
    if (head !== this.head) throw new InputError('The checkout moved to another commit while the tests ran.');
    const untracked = untrackedPaths(this.root);
    if (!askGit) this.learn(suspects, untracked);
    // An old, ignored file is listed when the index or a `.gitignore` has changed.
    const isStray = (path: string): boolean =>
      !saved.has(path) &&
      !this.wasUntracked.has(path) &&
      (this.tracked.has(path) || (statWithin(this.root, path)?.ctimeMs ?? 0) >= this.startedAt);
    return { edited: edited.filter(isStray), created: untracked.filter(isStray) };
  }

  isNewFolder(folder: string): boolean {
    const stats = statWithin(this.root, folder);
    return stats?.isDirectory() === true && stats.birthtimeMs >= this.startedAt;
  }

  close(): void {
    this.watch.close();
  }

  private isSuspect(path: string, saved: ReadonlyMap<string, unknown>): boolean {
    if (this.isGits(path) || this.folders.has(path)) return true;
    if (this.ignored.has(path)) return false;
    const stats = statOf(join(this.root, path));
    if (stats?.isDirectory()) return true;
    if (saved.has(path) || this.wasUntracked.has(path)) return false;
    return stats !== undefined || this.tracked.has(path);
  }

  /** Git's own folder is watched too, to notice a commit or a switch of branch. */
  private isGits(path: string): boolean {
    return dirname(join(this.root, path)) === this.gitFolder;
  }

  /** Follows new folders, and remembers what git ignores, such as a log that every run writes. */
  private learn(suspects: string[] | undefined, untracked: string[]): void {
    const isFolder = (path: string): boolean | undefined => statOf(join(this.root, path))?.isDirectory();
    if (!suspects || suspects.some(isFolder)) this.cover(untracked);
    const listed = new Set(untracked);
    for (const path of suspects ?? [])
      if (![listed, this.tracked, this.folders].some((paths) => paths.has(path))) this.ignored.add(path);
  }

  private cover(untracked: string[]): void {
    if (this.watch.isBroken) return;
    const nearest = new Set([...this.tracked, ...untracked].map((path) => dirname(path)));
    this.folders = new Set([...nearest, ...[...nearest].flatMap(foldersAbove), ...untrackedFolders(this.root)]);
    this.watch.cover([...this.folders, relative(this.root, this.gitFolder)]);
  }
}
