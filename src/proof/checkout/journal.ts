import * as fs from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../../model/errors.js';
import { copy, create, makeFolder, move, ownerAt, remove } from './disk.js';
import { digestAt, type Overlay, statOf, statWithin, unlessGone } from './file-state.js';
import { type FirstJournal, type JournalEntry, type Note, readFirstJournal } from './journal-format.js';

interface Header {
  v: 2;
  head: string;
  /** The name of the run's folder in `kept/`. */
  kept: string;
}

const timeAsName = (): string => new Date().toISOString().replaceAll(':', '-');

/** A full disk or a crash may have torn a line. What it announced was then never done. */
function parseNote(line: string): Note[] {
  try {
    return [JSON.parse(line)];
  } catch {
    return [];
  }
}

/** Records on disk, before each write to a checkout, how to undo it. */
export class Journal {
  readonly entries = new Map<string, JournalEntry>();
  readonly createdFolders = new Set<string>();
  /** The folders that a build is writing to. */
  building: string[] = [];

  private constructor(
    readonly root: string,
    readonly folder: string,
    readonly header: Header,
    notes: Note[] = [],
  ) {
    for (const note of notes) this.apply(note);
  }

  static start(root: string, folder: string, head: string): Journal {
    const journal = new Journal(root, folder, { v: 2, head, kept: timeAsName() });
    fs.rmSync(folder, { recursive: true, force: true });
    makeFolder(join(folder, 'saved'), 0o700);
    journal.writeWhole([]);
    return journal;
  }

  /** The journal of a run that was killed. */
  static leftBehind(root: string, folder: string): Journal | undefined {
    const file = join(folder, 'journal.json');
    const [first, ...lines] = unlessGone(() => fs.readFileSync(file, 'utf8'))?.split('\n') ?? [];
    if (first === undefined) return undefined;
    try {
      const header: Header | FirstJournal = JSON.parse(first);
      if (header.v === 2) return new Journal(root, folder, header, lines.flatMap(parseNote));
      if (header.v !== 1) throw new Error('another version');
      const notes = readFirstJournal(header, root, folder);
      const journal = new Journal(root, folder, { v: 2, head: header.head, kept: timeAsName() }, notes);
      journal.upgrade(notes);
      return journal;
    } catch {
      throw new InputError(
        `Cannot read ${file}, which a killed run left. Its copies of your files are beside it: take what you need, then delete that folder.`,
      );
    }
  }

  /** Where a file is put together before it gets its name. */
  get spare(): string {
    return join(this.folder, 'spare');
  }

  entry(path: string): JournalEntry {
    const entry = this.entries.get(path);
    if (!entry) throw new Error(`${path} was never saved.`);
    return entry;
  }

  /** Copies the files that are not saved yet. `originals` gives them, where the checkout no longer does. */
  save(
    paths: Iterable<string>,
    { originals, isOutput = false }: { originals?: Overlay; isOutput?: boolean } = {},
  ): void {
    const fresh = [...new Set(paths)].filter((path) => !this.entries.has(path));
    const notes = fresh.map((path, index): Note => {
      const number = this.entries.size + index;
      const name = `saved/${number}`;
      const [from, to, state] = [join(this.root, path), join(this.folder, name), originals?.get(path)];
      const stats = originals ? undefined : statWithin(this.root, path);
      remove(to);
      if (state) create(to, state, ownerAt(from));
      else if (stats?.isFile() || stats?.isSymbolicLink()) unlessGone(() => copy(from, to));
      return { saved: path, number, copy: name, original: digestAt(this.folder, name), isOutput };
    });
    // An original is about to be moved here. After a power cut, only these lines say whose it is.
    this.add(notes, { flush: !originals });
  }

  add(notes: Note[], { flush = false } = {}): void {
    if (notes.length === 0) return;
    fs.writeFileSync(this.file, notes.map((note) => `\n${JSON.stringify(note)}`).join(''), { flag: 'a', flush });
    for (const note of notes) this.apply(note);
  }

  /** Whether the file still begins with all of its original, as a log does. */
  hasOnlyGrown({ path, copy: name, original }: JournalEntry): boolean {
    const [before, now] = [statOf(join(this.folder, name)), statOf(join(this.root, path))];
    return Boolean(before && now && now.size > before.size && digestAt(this.root, path, before.size) === original);
  }

  /** Forgets the run. Every file must be back or kept already. */
  close(): void {
    remove(this.file);
    fs.rmSync(this.folder, { recursive: true, force: true });
  }

  private get file(): string {
    return join(this.folder, 'journal.json');
  }

  private writeWhole(notes: Note[]): void {
    const data = Buffer.from([this.header, ...notes].map((line) => JSON.stringify(line)).join('\n'));
    remove(this.spare);
    create(this.spare, { data, mode: 0o600, isLink: false }, ownerAt(this.folder));
    move(this.spare, this.file);
  }

  /** The notes depend on the state of the checkout, and a restore that is cut short must find the same ones again. */
  private upgrade(notes: Note[]): void {
    try {
      this.writeWhole(notes);
    } catch {
      // The disk may be full. The files can go back all the same.
    }
  }

  private apply(note: Note): void {
    if ('saved' in note) {
      const { saved: path, ...rest } = note;
      this.entries.set(path, { ...rest, path, written: new Set(), built: new Set(), isLeftAlone: false });
    } else if ('written' in note) this.entry(note.written).written.add(note.digest);
    else if ('built' in note) this.entry(note.built).built.add(note.digest);
    else if ('leftAlone' in note) this.entry(note.leftAlone).isLeftAlone = true;
    else if ('createdFolder' in note) this.createdFolders.add(note.createdFolder);
    else this.building = note.building;
  }
}
