import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative, resolve } from 'node:path';
import { exportFiles, headCommit, untrackedFolders } from '../../git/versions.js';
import { InputError } from '../../model/errors.js';
import { ABSENT, digest, type Overlay, readState } from './file-state.js';
import { finish, type Leftovers, nameEntries, removalsFirst, type Say } from './finish.js';
import { Journal } from './journal.js';
import type { JournalEntry } from './journal-format.js';
import { DeathNotice } from './last-words.js';
import { Outputs } from './outputs.js';
import { claim, recover } from './recover.js';
import { Survey } from './survey.js';
import { Swapper } from './swapper.js';
import { Tidier } from './tidier.js';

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
  private readonly survey: Survey;
  private readonly journal: Journal;
  private readonly swapper: Swapper;
  private readonly outputs: Outputs;
  private readonly tidier: Tidier;
  private readonly lastWords: DeathNotice;
  /** Clean-up steps, which run at the end in reverse order. */
  private readonly releases: (() => void)[] = [];
  private isUntidy = false;

  constructor(
    readonly root: string,
    private readonly say: Say,
  ) {
    const { git, runFolder, unlock } = claim(root, say);
    this.releases.push(unlock);
    try {
      this.survey = new Survey(root, git);
      this.releases.push(() => this.survey.close());
      this.head = this.survey.head;
      this.edited = this.survey.edited;
      this.untracked = this.survey.untracked;
      this.scratch = mkdtempSync(join(tmpdir(), 'proofgate-prove-'));
      this.releases.push(() => rmSync(this.scratch, { recursive: true, force: true }));
      this.journal = Journal.start(root, runFolder, this.head);
      this.swapper = new Swapper(this.journal);
      this.outputs = new Outputs(this.swapper, (folder) => this.survey.isNewFolder(folder));
      this.tidier = new Tidier(this.swapper, this.survey, (paths) => this.versionsAt(this.head, paths));
      this.tidier.saveUncommittedWork();
      this.lastWords = new DeathNotice();
      this.releases.push(() => this.lastWords.withdraw());
    } catch (error) {
      this.release();
      throw error;
    }
  }

  /** What a commit has at these paths. */
  versionsAt(commit: string, paths: string[]): Overlay {
    if (paths.length === 0) return new Map();
    const folder = join(mkdtempSync(join(this.scratch, 'commit-')), 'files');
    exportFiles(commit, paths, folder, this.root);
    return new Map(paths.map((path) => [path, readState(folder, path)]));
  }

  /** Makes the checkout what it was at the start, but for `overlay`. Only files that differ from the last are written. */
  show(overlay: Overlay): void {
    this.requireLent();
    const { journal, swapper } = this;
    journal.save(overlay.keys());
    const wanted = ({ path, original }: JournalEntry): string =>
      overlay.has(path) ? digest(overlay.get(path)) : original;
    const entries = [...new Set([...overlay.keys(), ...swapper.swapped.keys()])].map((path) => journal.entry(path));
    const changes = entries.filter((entry) => wanted(entry) !== swapper.expected(entry));
    this.lastWords.update([...swapper.swapped.keys(), ...changes.map(({ path }) => path)]);
    for (const entry of removalsFirst(changes, (each) => wanted(each) === ABSENT)) {
      if (wanted(entry) === entry.original) swapper.putBack(entry);
      else swapper.put(entry, overlay.get(entry.path));
    }
    this.lastWords.update([...swapper.swapped.keys()]);
  }

  /** Ignored files and folders that the next run will overwrite, and that go back at the end. Call it before each build. */
  protect(paths: string[]): void {
    this.requireLent();
    this.outputs.beforeBuild(this.within(paths));
  }

  /** Call it before a command runs, so that its writes are undone at the end even if `tidy` is never called. */
  expectWrites(): void {
    this.isUntidy = true;
  }

  /** Undoes what a run wrote, and keeps it. Only the `expected` reports are not kept. */
  tidy(expected: readonly string[] = []): void {
    this.requireLent();
    this.outputs.noteWhatWasBuilt();
    this.tidier.tidy(this.within(expected));
    this.isUntidy = false;
  }

  /** Leaves the checkout as it was found. If that fails, the error names what is swapped, and the journal stays. */
  giveBack(): void {
    if (this.releases.length === 0) return;
    try {
      if (this.tidyForTheLastTime()) this.restore();
      else recover(this.swapper, this.say);
    } finally {
      this.release();
    }
  }

  /** Returns false if the checkout has moved to another commit. */
  private tidyForTheLastTime(): boolean {
    try {
      if (headCommit(this.root) !== this.head) return false;
      if (this.isUntidy) this.outputs.noteWhatWasBuilt();
      if (this.isUntidy || this.survey.isUnconfirmed) this.tidier.tidy([], { askGit: true });
      this.tidier.removeIfNewAndEmpty(untrackedFolders(this.root));
    } catch {
      // Whatever the last run wrote stays. The swapped files must go back all the same.
    }
    return true;
  }

  private restore(): void {
    const swapped = [...this.swapper.swapped.keys()].map((path) => this.journal.entry(path));
    finish(this.swapper, [...swapped, ...this.outputs.rebuilt()], (leftovers) => this.tell(leftovers));
  }

  private tell({ displaced, changed, kept }: Leftovers): void {
    const where = kept.exists ? ` What was written is kept in ${kept.folder}.` : '';
    const undone = [...this.tidier.undone, ...displaced.filter(({ isOutput }) => !isOutput)];
    const rebuilt = displaced.filter(({ isOutput }) => isOutput);
    if (rebuilt.length > 0) this.say(`Written for the tests, and now as before: ${nameEntries(rebuilt)}.${where}`);
    if (undone.length > 0) this.say(`Changed while the tests ran, and put back: ${nameEntries(undone)}.${where}`);
    if (changed.length > 0)
      this.say(
        `Changed while the tests ran, and left so: ${nameEntries(changed)}. The version from before is in ${kept.folder}.`,
      );
  }

  /** After a signal, work that was under way may go on for a moment. */
  private requireLent(): void {
    if (this.releases.length === 0) throw new InputError('The run was stopped.');
  }

  private release(): void {
    for (const release of this.releases.splice(0).reverse()) {
      try {
        release();
      } catch {
        // A folder that cannot be removed must not keep the lock, or hide an error that names swapped files.
      }
    }
  }

  /** Those of these paths that are in the checkout, from its root. */
  private within(paths: readonly string[]): string[] {
    return paths
      .map((path) => relative(this.root, resolve(this.root, path)))
      .filter((path) => !/^(?:\.\.(?:\/|$)|$)/.test(path));
  }
}
