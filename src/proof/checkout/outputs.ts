import { join } from 'node:path';
import { openForWriting } from '../process/open-files.js';
import { filesAt } from './disk.js';
import { ABSENT, foldersAbove, statWithin } from './file-state.js';
import type { Journal } from './journal.js';
import type { JournalEntry, Note } from './journal-format.js';
import type { Swapper } from './swapper.js';

/**
 * Ignored files that the runs overwrite: build folders and reports. What changes in a folder while it is built goes back
 * at the end. What appears there between builds is another program's, and stays.
 */
export class Outputs {
  /** A single file, such as a report, may be overwritten by any run. */
  private readonly named = new Set<string>();
  private beingBuilt: string[] = [];
  private readonly journal: Journal;

  constructor(
    private readonly swapper: Swapper,
    private readonly isNewFolder: (folder: string) => boolean,
  ) {
    this.journal = swapper.journal;
  }

  beforeBuild(paths: string[]): void {
    const files = this.filesAt(paths);
    for (const entry of this.changed(files)) this.swapper.copyAside(entry);
    this.journal.save(files, { isOutput: true });
    for (const path of paths) this.named.add(path);
    this.beingBuilt.push(...paths);
    this.noteBuilding(this.beingBuilt.filter((path) => !this.isFile(path)));
  }

  /** Call it after every run. */
  noteWhatWasBuilt(): void {
    const files = [...this.filesAt(this.beingBuilt), ...[...this.named].filter((path) => this.isFile(path))];
    const created = files.filter((path) => !this.journal.entries.has(path));
    this.journal.save(created, { originals: new Map(), isOutput: true });
    const folders = [...new Set([...this.beingBuilt, ...created.flatMap(foldersAbove)])].filter(this.isNewFolder);
    this.journal.add([
      ...folders.map((createdFolder) => ({ createdFolder })),
      ...this.changed(files).map(({ path }): Note => ({ built: path, digest: this.swapper.digests.of(path) })),
    ]);
    this.beingBuilt = [];
    this.noteBuilding([]);
  }

  /** The outputs that a run wrote or removed, and that no other program is writing to. */
  rebuilt(): JournalEntry[] {
    const { swapped, digests } = this.swapper;
    const rebuilt = [...this.journal.entries.values()].filter(({ path, isOutput, original, built, written }) => {
      const now = isOutput && !swapped.has(path) ? digests.of(path) : original;
      return now !== original && (now === ABSENT || built.has(now) || written.has(now));
    });
    const fileOf = ({ path }: JournalEntry): string => join(this.journal.root, path);
    const open = openForWriting(rebuilt.map(fileOf));
    return rebuilt.filter((entry) => !open.has(fileOf(entry)));
  }

  private noteBuilding(building: string[]): void {
    if (building.length + this.journal.building.length > 0) this.journal.add([{ building }]);
  }

  /** The outputs among these that hold a version which the journal does not know. */
  private changed(paths: string[]): JournalEntry[] {
    return [...new Set(paths)].flatMap((path) => {
      const entry = this.journal.entries.get(path);
      if (!entry?.isOutput || entry.isLeftAlone) return [];
      const now = this.swapper.digests.of(path);
      return now === entry.original || entry.built.has(now) || entry.written.has(now) ? [] : entry;
    });
  }

  private isFile(path: string): boolean {
    return statWithin(this.journal.root, path)?.isDirectory() === false;
  }

  private filesAt(paths: string[]): string[] {
    const { root } = this.journal;
    return paths.flatMap((path) => (statWithin(root, path) ? filesAt(root, path) : []));
  }
}
