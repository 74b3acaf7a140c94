import { join } from 'node:path';
import { openForWriting } from '../process/open-files.js';
import { isReadable, removeIfEmpty } from './disk.js';
import { ABSENT, type FileState, foldersAbove, type Overlay, statWithin } from './file-state.js';
import { removalsFirst } from './finish.js';
import type { Journal } from './journal.js';
import type { JournalEntry } from './journal-format.js';
import type { Survey } from './survey.js';
import type { Swapper } from './swapper.js';

/** Files beyond these limits, which git does not look after, are data. They are not copied, and never touched. */
const MAX_UNTRACKED = { files: 1000, bytes: 1024 * 1024 };

/**
 * Undoes what a run wrote, such as a snapshot that the next run would pass by. The writer may also have been the person's
 * editor, so every version is set aside. A file that is plainly another program's is left alone.
 */
export class Tidier {
  /** The files that it has put back. */
  readonly undone = new Set<JournalEntry>();
  private readonly journal: Journal;
  private readonly wasUntracked: Set<string>;

  constructor(
    private readonly swapper: Swapper,
    private readonly survey: Survey,
    private readonly committed: (paths: string[]) => Overlay,
  ) {
    this.journal = swapper.journal;
    this.wasUntracked = new Set(survey.untracked);
  }

  /** Copies the files whose bytes only the checkout has, and that a test could destroy. */
  saveUncommittedWork(): void {
    const { journal, survey } = this;
    const { root } = journal;
    const small = survey.untracked.filter(
      (path) => (statWithin(root, path)?.size ?? 0) <= MAX_UNTRACKED.bytes && isReadable(join(root, path)),
    );
    // A sparse checkout hides every file that it leaves out.
    const isSparse = survey.hidden.length > MAX_UNTRACKED.files;
    const hidden = isSparse ? survey.hidden.filter((path) => statWithin(root, path)) : survey.hidden;
    journal.save([...survey.edited, ...hidden.slice(0, MAX_UNTRACKED.files), ...small.slice(0, MAX_UNTRACKED.files)]);
    // Asked now too, since a server may remove its file during a run, and a stale one must not come back.
    this.leaveAloneIfOpen([...journal.entries.values()]);
  }

  /** `reports` are what the run was meant to write. They are not kept. */
  tidy(reports: string[], { askGit = false } = {}): void {
    const { journal, swapper } = this;
    this.saveStrays(askGit);
    const meant = new Set(reports.filter((path) => journal.entries.has(path)));
    journal.add([...meant].map((path) => ({ written: path, digest: swapper.digests.of(path) })));
    const changed = [...journal.entries.values()].filter((entry) => this.hasChanged(entry));
    // A file that the tests write in every run is asked about once.
    this.leaveAloneIfOpen(changed.filter((entry) => !this.undone.has(entry) && !swapper.swapped.has(entry.path)));
    journal.add(changed.filter((entry) => this.isLog(entry)).map(({ path }) => ({ leftAlone: path })));

    const undo = changed.filter(({ path, isLeftAlone }) => !isLeftAlone || swapper.swapped.has(path));
    for (const entry of removalsFirst(undo, (each) => swapper.expected(each) === ABSENT)) {
      if (!meant.has(entry.path)) this.undone.add(entry);
      if (swapper.swapped.has(entry.path)) swapper.put(entry, swapper.swapped.get(entry.path));
      else swapper.putBack(entry);
    }
    const emptied = undo.flatMap((entry) => (swapper.expected(entry) === ABSENT ? foldersAbove(entry.path) : []));
    this.removeIfNewAndEmpty(emptied);
  }

  /** To replace a file that a server holds open would cut that server off from it. */
  private leaveAloneIfOpen(entries: JournalEntry[]): void {
    const fileOf = ({ path }: JournalEntry): string => join(this.journal.root, path);
    const open = openForWriting(entries.map(fileOf));
    this.journal.add(entries.flatMap((entry) => (open.has(fileOf(entry)) ? { leftAlone: entry.path } : [])));
  }

  removeIfNewAndEmpty(folders: string[]): void {
    for (const folder of new Set(folders))
      if (folder !== '.' && this.survey.isNewFolder(folder)) removeIfEmpty(join(this.journal.root, folder));
  }

  private hasChanged(entry: JournalEntry): boolean {
    const isWatched = this.swapper.swapped.has(entry.path) || !(entry.isOutput || entry.isLeftAlone);
    return isWatched && this.swapper.digests.of(entry.path) !== this.swapper.expected(entry);
  }

  /** An untracked file outside the change that has only grown. Its writer may open it anew for each line. */
  private isLog(entry: JournalEntry): boolean {
    return this.wasUntracked.has(entry.path) && entry.written.size === 0 && this.journal.hasOnlyGrown(entry);
  }

  private saveStrays(askGit: boolean): void {
    const { edited, created } = this.survey.strays(this.journal.entries, { askGit });
    const originals = new Map(
      [...this.committed(edited)].map(([path, state]) => [path, this.withOwnMode(path, state)]),
    );
    this.journal.save([...edited, ...created], { originals });
  }

  /** Git knows only whether a file is a program, and not that it was private. */
  private withOwnMode(path: string, state: FileState): FileState {
    const stats = statWithin(this.journal.root, path);
    if (!state || state.isLink || !stats?.isFile()) return state;
    const groupAndOthers = 0o066;
    return { ...state, mode: state.mode & (stats.mode | ~groupAndOthers) };
  }
}
