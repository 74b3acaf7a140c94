import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative, resolve } from 'node:path';
import {
  exportFiles,
  gitFolder,
  headCommit,
  readStatus,
  untrackedFolders,
  untrackedPaths,
} from '../../git/versions.js';
import { InputError } from '../../model/errors.js';
import { listNames } from '../../text/text.js';
import { digest, type Overlay, readState, removeIfEmpty, statWithin } from './file-state.js';
import { Journal } from './journal.js';
import { lock } from './lock.js';
import { KeptFiles, recover } from './recover.js';

/** Untracked files beyond these limits are data. They are not copied, and never touched. */
const MAX_UNTRACKED = { files: 1000, bytes: 1024 * 1024 };

/**
 * A person's checkout, lent for test runs. Files are swapped in place, because editable installs and workspace links
 * point at the checkout, and would find the fixed code from a copy. Every method is synchronous, so a signal cannot
 * arrive in the middle of one.
 */
export class BorrowedCheckout {
  readonly head: string;
  readonly edited: string[];
  readonly untracked: string[];
  /** For reports and exported files. It is deleted at the end. */
  readonly scratch: string;
  private readonly journal: Journal;
  private readonly kept: KeptFiles;
  private readonly unlock: () => void;
  private readonly startedAt = Date.now();
  private shown: Overlay = new Map();
  private isReturned = false;

  constructor(
    readonly root: string,
    private readonly say: (text: string) => void,
  ) {
    const folder = join(gitFolder(root), 'proofgate');
    this.unlock = lock(folder);
    try {
      const killed = Journal.leftBehind(root, join(folder, 'run'));
      for (const line of killed ? recover(root, killed, new KeptFiles(folder)) : []) say(line);
      const { head, edited } = readStatus(root);
      this.head = head;
      this.edited = edited;
      this.untracked = untrackedPaths(root);
      this.kept = new KeptFiles(folder);
      this.journal = Journal.start(root, join(folder, 'run'), head);
      const small = this.untracked.filter((path) => (statWithin(root, path)?.size ?? 0) <= MAX_UNTRACKED.bytes);
      this.journal.save([...this.edited, ...small.slice(0, MAX_UNTRACKED.files)]);
      this.scratch = mkdtempSync(join(tmpdir(), 'proofgate-prove-'));
    } catch (error) {
      this.unlock();
      throw error;
    }
  }

  /** What a commit has at these paths. */
  versionsAt(commit: string, paths: string[]): Overlay {
    const folder = join(mkdtempSync(join(this.scratch, 'commit-')), 'files');
    exportFiles(commit, paths, folder, this.root);
    return new Map(paths.map((path) => [path, readState(folder, path)]));
  }

  /** Makes the checkout what it was at the start, but for `overlay`. */
  show(overlay: Overlay): void {
    this.journal.save(overlay.keys());
    const states = this.journal.entries.map(
      ({ path }) => [path, overlay.has(path) ? overlay.get(path) : this.journal.original(path)] as const,
    );
    this.shown = overlay;
    this.journal.write(new Map(states));
  }

  /** Ignored files and folders that the runs will overwrite, and that are to be put back at the end. */
  protect(paths: string[]): void {
    this.journal.saveOutputs(this.within(paths));
  }

  /**
   * Undoes what a run wrote, such as a snapshot that the next run would pass by. The writer may also have been the
   * person's editor, so every version is kept.
   */
  tidy(expected: readonly string[] = []): void {
    const status = readStatus(this.root);
    if (status.head !== this.head) throw new InputError('The checkout moved to another commit while the tests ran.');
    const known = new Set(this.untracked);
    const isNew = (path: string): boolean =>
      !known.has(path) && (statWithin(this.root, path)?.ctimeMs ?? 0) >= this.startedAt;
    const created = untrackedPaths(this.root).filter((path) => !this.journal.has(path) && isNew(path));
    const edited = status.edited.filter((path) => !this.journal.has(path) && !known.has(path));
    const committed = this.versionsAt(this.head, edited);
    this.journal.save([...edited, ...created], (path) => committed.get(path));
    for (const { path } of this.journal.entries) {
      const now = readState(this.root, path);
      if (digest(now) === digest(this.shown.has(path) ? this.shown.get(path) : this.journal.original(path))) continue;
      if (!this.within(expected).includes(path)) this.kept.add(path, now);
    }
    this.show(this.shown);
    for (const folder of this.kept.paths.size > 0 ? this.newFolders() : []) removeIfEmpty(folder);
  }

  /** Leaves the checkout as it was found. If that fails, the journal stays for the next run. */
  giveBack(): void {
    if (this.isReturned) return;
    this.isReturned = true;
    try {
      if (headCommit(this.root) === this.head) this.restore();
      else for (const line of recover(this.root, this.journal, this.kept)) this.say(line);
    } finally {
      this.unlock();
      rmSync(this.scratch, { recursive: true, force: true });
    }
  }

  /** Those of these paths that are in the checkout, from its root. */
  private within(paths: readonly string[]): string[] {
    return paths
      .map((path) => relative(this.root, resolve(this.root, path)))
      .filter((path) => !/^(?:\.\.(?:\/|$)|$)/.test(path));
  }

  private newFolders(): string[] {
    const isNew = (folder: string): boolean => (statWithin(this.root, folder)?.birthtimeMs ?? 0) >= this.startedAt;
    return untrackedFolders(this.root).flatMap((folder) => (isNew(folder) ? join(this.root, folder) : []));
  }

  private restore(): void {
    this.journal.restoreOutputs();
    this.show(new Map());
    this.journal.close();
    for (const folder of this.newFolders()) removeIfEmpty(folder);
    if (this.kept.paths.size === 0) return;
    const names = listNames([...this.kept.paths]);
    this.say(`Changed while the tests ran, and put back: ${names}. What was written is kept in ${this.kept.folder}.`);
  }
}
