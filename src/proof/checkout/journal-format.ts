import { join, relative } from 'node:path';
import { filesAt } from './disk.js';
import { digestAt, statOf, statWithin } from './file-state.js';

export interface JournalEntry {
  path: string;
  number: number;
  /** Where the copy of the original is, from the journal's folder. No file is there for one that was absent. */
  copy: string;
  /** The digest of the original. */
  original: string;
  /** The digests of what Proofgate put in its place. These may be dropped. */
  written: Set<string>;
  /** The digests of what a build left in its place. A person may have written one of these, so they are kept. */
  built: Set<string>;
  /** It is a build's or a reporter's, and goes back only at the end. */
  isOutput: boolean;
  /** Another program writes to it. */
  isLeftAlone: boolean;
}

/** One line of the journal. */
export type Note =
  | { saved: string; number: number; copy: string; original: string; isOutput: boolean }
  | { written: string; digest: string }
  | { built: string; digest: string }
  | { leftAlone: string }
  | { createdFolder: string }
  | { building: string[] };

/** The first format of the journal. It was written whole, before each swap and after each run. */
export interface FirstJournal {
  v: 1;
  head: string;
  /** The original of entry `n` is the file `saved/n`, or was absent. */
  entries: { path: string; written: string[] }[];
  createdFolders: string[];
  /** Ignored files and folders that a run may rebuild. The original of the `n`th is `outputs/n`, or was absent. */
  outputs: string[];
}

/** The same journal as notes. It changes nothing on disk. */
export function readFirstJournal(stored: FirstJournal, root: string, folder: string): Note[] {
  const notes: Note[] = stored.createdFolders.map((createdFolder) => ({ createdFolder }));
  const saved = new Set<string>();
  function save(path: string, copy: string, isOutput: boolean): void {
    notes.push({ saved: path, number: saved.size, copy, original: digestAt(folder, copy), isOutput });
    saved.add(path);
  }

  for (const [number, { path, written }] of stored.entries.entries()) {
    save(path, `saved/${number}`, false);
    notes.push(...written.map((digest) => ({ written: path, digest })));
  }
  // It does not say what a build wrote. A file that changed after the journal's last write may be newer work.
  const lastWrite = statOf(join(folder, 'journal.json'))?.ctimeMs ?? 0;
  for (const [number, output] of stored.outputs.entries()) {
    const copies = `outputs/${number}`;
    const before = filesAt(folder, copies).map((copy) => join(output, relative(copies, copy)));
    const now = statWithin(root, output) ? filesAt(root, output) : [];
    if (!statWithin(folder, copies)) notes.push({ createdFolder: output });
    for (const path of [...before, ...now]) {
      if (saved.has(path)) continue;
      save(path, join(copies, relative(output, path)), true);
      const changedAt = statWithin(root, path)?.ctimeMs ?? Infinity;
      if (changedAt <= lastWrite) notes.push({ built: path, digest: digestAt(root, path) });
    }
  }
  return notes;
}
