import * as fs from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../../model/errors.js';
import {
  digest,
  type FileState,
  foldersAbove,
  type Overlay,
  readState,
  removeIfEmpty,
  statWithin,
  writeState,
} from './file-state.js';

interface Entry {
  path: string;
  /** The digests of what was put in its place. */
  written: string[];
}

interface Stored {
  v: 1;
  head: string;
  /** The original of entry `n` is the file `saved/n`, or was absent. */
  entries: Entry[];
  createdFolders: string[];
  /** Ignored files and folders that a run may rebuild. The original of the `n`th is `outputs/n`, or was absent. */
  outputs: string[];
}

const COPY_WHOLE = { recursive: true, verbatimSymlinks: true, preserveTimestamps: true };

/** Writes to a checkout, and records on disk, before each write, how to undo it. */
export class Journal {
  private readonly numbers: Map<string, number>;
  private readonly lastSeconds = new Map<string, number>();

  private constructor(
    private readonly root: string,
    private readonly folder: string,
    private readonly stored: Stored,
  ) {
    this.numbers = new Map(stored.entries.map(({ path }, number) => [path, number]));
  }

  static start(root: string, folder: string, head: string): Journal {
    fs.rmSync(folder, { recursive: true, force: true });
    fs.mkdirSync(folder, { recursive: true, mode: 0o700 });
    return new Journal(root, folder, { v: 1, head, entries: [], createdFolders: [], outputs: [] });
  }

  /** The journal of a run that was killed. */
  static leftBehind(root: string, folder: string): Journal | undefined {
    const file = join(folder, 'journal.json');
    if (!fs.existsSync(file)) return undefined;
    try {
      const stored: Stored = JSON.parse(fs.readFileSync(file, 'utf8'));
      if (stored.v !== 1) throw new Error('another version');
      return new Journal(root, folder, stored);
    } catch {
      throw new InputError(
        `Cannot read ${file}, which a killed run left. Its copies of your files are beside it: take what you need, then delete that folder.`,
      );
    }
  }

  get head(): string {
    return this.stored.head;
  }

  get entries(): readonly Entry[] {
    return this.stored.entries;
  }

  has(path: string): boolean {
    return this.numbers.has(path);
  }

  original(path: string): FileState {
    return readState(this.folder, `saved/${this.numbers.get(path)}`);
  }

  /** Copies the files that are not saved yet. */
  save(paths: Iterable<string>, read = (path: string): FileState => readState(this.root, path)): void {
    for (const path of paths) {
      if (this.has(path)) continue;
      writeState(this.folder, `saved/${this.entries.length}`, read(path), this.spare);
      this.numbers.set(path, this.stored.entries.push({ path, written: [] }) - 1);
    }
    this.commit();
  }

  saveOutputs(paths: string[]): void {
    for (const path of paths.filter((each) => !this.stored.outputs.includes(each))) {
      const copy = join(this.folder, `outputs/${this.stored.outputs.length}`);
      if (statWithin(this.root, path)) fs.cpSync(join(this.root, path), copy, COPY_WHOLE);
      this.stored.outputs.push(path);
    }
    this.commit();
  }

  /** Brings saved files to these states. Removals go first, since a file may take the place of a folder. */
  write(states: Overlay): void {
    const changes = [...states].filter(([path, state]) => digest(state) !== digest(readState(this.root, path)));
    if (changes.length === 0) return;
    for (const [path, state] of changes) {
      this.entries[this.numbers.get(path) ?? -1]?.written.push(digest(state));
      const missing = foldersAbove(path).filter((folder) => folder !== '.' && !statWithin(this.root, folder));
      if (state && !this.original(path)) this.stored.createdFolders.push(...missing);
    }
    this.commit();
    for (const [path, state] of changes.toSorted(([, a], [, b]) => Number(Boolean(a)) - Number(Boolean(b)))) {
      const before = statWithin(this.root, path);
      writeState(this.root, path, state, this.spare);
      this.advanceClock(path, before, state);
    }
  }

  /** Call it before the saved files go back, since an output may have been copied while one of them was swapped. */
  restoreOutputs({ onlyFolders = false } = {}): void {
    for (const [number, path] of this.stored.outputs.entries()) {
      const copy = statWithin(this.folder, `outputs/${number}`);
      if (onlyFolders && !copy?.isDirectory()) continue;
      fs.rmSync(join(this.root, path), { recursive: true, force: true });
      if (copy) fs.cpSync(join(this.folder, `outputs/${number}`), join(this.root, path), COPY_WHOLE);
    }
  }

  /** Forgets the run. The saved files must be back already. */
  close(): void {
    for (const folder of this.stored.createdFolders)
      if (statWithin(this.root, folder)) removeIfEmpty(join(this.root, folder));
    fs.rmSync(join(this.folder, 'journal.json'), { force: true });
    fs.rmSync(this.folder, { recursive: true, force: true });
  }

  private get spare(): string {
    return join(this.folder, 'spare');
  }

  private commit(): void {
    fs.writeFileSync(this.spare, JSON.stringify(this.stored));
    fs.renameSync(this.spare, join(this.folder, 'journal.json'));
  }

  /** Caches know a file by its time, Python's to the second. So no two versions of a file share a second. */
  private advanceClock(path: string, before: fs.Stats | undefined, state: FileState): void {
    const last = before ? Math.floor(before.mtimeMs / 1000) : (this.lastSeconds.get(path) ?? 0);
    this.lastSeconds.set(path, last);
    if (state && Date.now() / 1000 < last + 1.1) fs.lutimesSync(join(this.root, path), new Date(), last + 1.1);
  }
}
