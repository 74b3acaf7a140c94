import { randomUUID } from 'node:crypto';
import { lutimesSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { encodePath } from '../../git/path-bytes.js';
import { InputError } from '../../model/errors.js';
import { Clock } from './clock.js';
import { copy, create, linkIfFree, makeFolder, move, namesIn, ownerAt, remove, removeIfEmpty } from './disk.js';
import {
  Digests,
  digest,
  type FileState,
  foldersAbove,
  hasCode,
  statOf,
  statWithin,
  unlessGone,
} from './file-state.js';
import type { Journal } from './journal.js';
import type { JournalEntry, Note } from './journal-format.js';

const SET_ASIDE = /^aside-(\d+)(?:-[\da-f-]+)?$/;
const MAX_ATTEMPTS = 100;

/**
 * Replaces files of a checkout without ever overwriting or deleting one. Whatever stands in the way is moved into the
 * journal's folder, so a save at the last instant is not lost. An original waits there too, and the same file comes back:
 * that needs no free space, and keeps its hard links and whoever holds it open.
 */
export class Swapper {
  /** What stands in place of an original now. */
  readonly swapped = new Map<string, FileState>();
  readonly digests: Digests;
  private readonly clock = new Clock();
  private readonly root: string;

  constructor(readonly journal: Journal) {
    this.root = journal.root;
    this.digests = new Digests(journal.root);
  }

  /** The digest that a saved file should have now. */
  expected({ path, original }: JournalEntry): string {
    return this.swapped.has(path) ? digest(this.swapped.get(path)) : original;
  }

  put(entry: JournalEntry, state: FileState): void {
    const { path } = entry;
    const { spare } = this.journal;
    const missing = state ? foldersAbove(path).filter((folder) => !statWithin(this.root, folder)) : [];
    const notes: Note[] = missing.map((createdFolder) => ({ createdFolder }));
    if (!entry.written.has(digest(state))) notes.push({ written: path, digest: digest(state) });
    this.journal.add(notes);
    this.noteTime(entry);
    if (state) {
      remove(spare);
      create(spare, state, statOf(join(this.journal.folder, entry.copy)) ?? ownerAt(join(this.root, path)));
      this.touch(spare, entry, digest(state));
      this.makeRoom(path);
    }
    if (!this.swapped.has(path)) this.moveAway(entry, this.waitingPlace(entry));
    this.swapped.set(path, state);
    this.replace(entry, state && spare);
  }

  /** Puts the original back. After the `last` time no test runs, so the copy itself can serve, which takes no space. */
  putBack(entry: JournalEntry, { last = false } = {}): void {
    const { spare } = this.journal;
    const original = this.originalFile(entry);
    this.noteTime(entry);
    if (original) this.makeRoom(entry.path);
    let source = original;
    const wasWaiting = original === this.waitingPlace(entry);
    // An output keeps its time, or it would look newer than the source that it was not built from.
    const prepare = (file: string): boolean =>
      (entry.isOutput && !wasWaiting) || this.touch(file, entry, entry.original);
    if (original && !((wasWaiting || last) && prepare(original))) {
      remove(spare);
      copy(original, spare);
      prepare(spare);
      source = spare;
    }
    this.replace(entry, source);
    this.swapped.delete(entry.path);
    remove(this.waitingPlace(entry));
  }

  /** The original itself where it was moved aside, or else its copy. */
  originalFile(entry: JournalEntry): string | undefined {
    return [this.waitingPlace(entry), join(this.journal.folder, entry.copy)].find(statOf);
  }

  /** Copies what is there now, before a build overwrites it. */
  copyAside(entry: JournalEntry): void {
    unlessGone(() => copy(join(this.root, entry.path), this.newPlace(entry)));
  }

  /** Every file that was moved out of the way, oldest first, by its name in the journal's folder. */
  setAside(): { entry: JournalEntry; name: string }[] {
    const entries = [...this.journal.entries.values()];
    return namesIn(this.journal.folder)
      .sort()
      .flatMap((name) => {
        const entry = entries[Number(SET_ASIDE.exec(name)?.[1])];
        return entry ? { entry, name } : [];
      });
  }

  private waitingPlace({ number }: JournalEntry): string {
    return join(this.journal.folder, `aside-${number}`);
  }

  private newPlace(entry: JournalEntry): string {
    return `${this.waitingPlace(entry)}-${Date.now()}-${randomUUID()}`;
  }

  private moveAway({ path }: JournalEntry, to: string): void {
    if (statWithin(this.root, path)?.isDirectory() === false) unlessGone(() => move(join(this.root, path), to));
  }

  private replace(entry: JournalEntry, source: string | undefined): void {
    // Another process may create the file anew between the two steps.
    for (let attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
      this.moveAway(entry, this.newPlace(entry));
      if (!source || linkIfFree(source, join(this.root, entry.path))) return;
    }
    throw new InputError(`Cannot write ${entry.path}, because another program keeps creating it.`);
  }

  private makeRoom(path: string): void {
    const obstacle = foldersAbove(path)
      .slice(0, -1)
      .find((folder) => statWithin(this.root, folder)?.isDirectory() === false);
    if (obstacle) throw new InputError(`Cannot write ${path}, because ${obstacle} is not a folder.`);
    if (statWithin(this.root, path)?.isDirectory() && !removeIfEmpty(join(this.root, path)))
      throw new InputError(`Cannot write ${path}, because a folder of that name holds other files.`);
    makeFolder(dirname(join(this.root, path)));
  }

  private noteTime({ path }: JournalEntry): void {
    const stats = statWithin(this.root, path);
    if (stats) this.clock.note(path, stats, this.digests.of(path));
  }

  /** Returns false for another user's file, whose time only they may set. */
  private touch(file: string, { path, original }: JournalEntry, version: string): boolean {
    const ms = this.clock.timeFor(path, statOf(file)?.size ?? 0, version, { isOriginal: version === original });
    try {
      lutimesSync(encodePath(file), new Date(), ms / 1000);
      return true;
    } catch (error) {
      if (hasCode(error, 'EPERM')) return false;
      throw error;
    }
  }
}
