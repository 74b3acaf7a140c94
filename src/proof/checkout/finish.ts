import { dirname, join } from 'node:path';
import { InputError, messageOf } from '../../model/errors.js';
import { openForWriting } from '../process/open-files.js';
import { removeIfEmpty } from './disk.js';
import { ABSENT, digestAt, hasCode, statOf, statWithin } from './file-state.js';
import type { JournalEntry } from './journal-format.js';
import { KeptFiles } from './kept-files.js';
import { howToRestore, nameFiles } from './last-words.js';
import type { Swapper } from './swapper.js';

export type Say = (text: string) => void;

/** What became of the files that another program changed. */
export interface Leftovers {
  /** Their other versions were taken out of the checkout, and are kept. */
  displaced: JournalEntry[];
  /** They stay as they are now, and their originals are kept. */
  changed: JournalEntry[];
  kept: KeptFiles;
}

export function explainDiskError(error: unknown): unknown {
  return hasCode(error, 'ENOSPC', 'EDQUOT') ? new InputError('The disk is full. Free some space.') : error;
}

const causeOf = (error: unknown): string => messageOf(explainDiskError(error)).replace(/\.?$/, '.');

/** Removals go first, since a file may take the place of a folder. */
export function removalsFirst(entries: JournalEntry[], isRemoval: (entry: JournalEntry) => boolean): JournalEntry[] {
  return [...entries.filter(isRemoval), ...entries.filter((entry) => !isRemoval(entry))];
}

/** Puts back as many as it can, and then fails for the rest. */
function putAllBack(swapper: Swapper, entries: JournalEntry[]): void {
  const failures = new Map<string, unknown>();
  for (const entry of removalsFirst(entries, ({ original }) => original === ABSENT)) {
    try {
      swapper.putBack(entry, { last: true });
    } catch (error) {
      failures.set(entry.path, error);
    }
  }
  if (failures.size > 0)
    throw new InputError(`${causeOf([...failures.values()][0])} ${howToRestore([...failures.keys()])}`);
}

/** Keeps every version that is neither in the checkout nor Proofgate's own. */
function keepLeftovers(swapper: Swapper): Leftovers {
  const { journal } = swapper;
  const kept = new KeptFiles(join(dirname(journal.folder), 'kept', journal.header.kept));
  const changed = [...journal.entries.values()].filter((entry) => {
    const original = swapper.originalFile(entry);
    if (!original || swapper.digests.of(entry.path) === entry.original || journal.hasOnlyGrown(entry)) return false;
    // The copy itself was put back, and has been written to since.
    if (statOf(original)?.ino === statWithin(journal.root, entry.path)?.ino) return false;
    kept.addOriginal(entry.path, original);
    return true;
  });
  const setAside = swapper.setAside();
  // Asked before the files are read, so that no write can come between.
  const open = openForWriting(setAside.map(({ name }) => join(journal.folder, name)));
  const displaced = setAside.flatMap(({ entry, name }) => {
    const [file, version] = [join(journal.folder, name), digestAt(journal.folder, name)];
    if (!open.has(file) && (version === entry.original || version === ABSENT || entry.written.has(version))) return [];
    kept.take(entry.path, file, open.has(file) ? undefined : version);
    return entry;
  });
  return { displaced, changed, kept };
}

/** Ends a run: puts these files back, keeps and reports other versions, then deletes the journal. On a failure the journal stays. */
export function finish(swapper: Swapper, entries: JournalEntry[], tell: (leftovers: Leftovers) => void): void {
  const { journal } = swapper;
  putAllBack(swapper, entries);
  for (const folder of journal.createdFolders)
    if (statWithin(journal.root, folder)) removeIfEmpty(join(journal.root, folder));
  try {
    tell(keepLeftovers(swapper));
  } catch (error) {
    throw new InputError(`${causeOf(error)} ${howToRestore([])}`);
  }
  journal.close();
}

export const nameEntries = (entries: JournalEntry[]): string =>
  nameFiles(
    entries.map(({ path }) => path),
    10,
  );
