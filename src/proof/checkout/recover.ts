import { join } from 'node:path';
import { readStatus, untrackedPaths } from '../../git/versions.js';
import { listNames, plural } from '../../text/text.js';
import { digest, type FileState, readState, writeState } from './file-state.js';
import type { Journal } from './journal.js';

/** Holds the versions of files that would otherwise be lost. */
export class KeptFiles {
  readonly paths = new Set<string>();
  readonly folder: string;

  constructor(stateFolder: string) {
    this.folder = join(stateFolder, 'kept', new Date().toISOString().replaceAll(':', '-'));
  }

  add(path: string, state: FileState): void {
    this.paths.add(path);
    if (state) writeState(this.folder, path, state, `${this.folder}.spare`);
  }
}

/**
 * Undoes a run that lost control of the checkout. Someone may have worked there since, so a file is put back only if it
 * still holds what the run wrote. Of any other, the original is kept. Returns what to tell the person.
 */
export function recover(root: string, journal: Journal, kept: KeptFiles): string[] {
  // After a switch of branch, a file may rightly hold the base's version.
  const { head, edited } = readStatus(root);
  const uncommitted = head === journal.head ? undefined : new Set([...edited, ...untrackedPaths(root)]);
  const originals = new Map<string, FileState>();
  for (const { path, written } of journal.entries) {
    const [original, now] = [journal.original(path), digest(readState(root, path))];
    if (written.length === 0 || now === digest(original)) continue;
    if (written.includes(now) && (uncommitted?.has(path) ?? true)) originals.set(path, original);
    else if (original) kept.add(path, original);
  }
  // A built folder may hold the old code. A single file, such as a report, may be newer work.
  if (!uncommitted) journal.restoreOutputs({ onlyFolders: true });
  journal.write(originals);
  journal.close();
  const restored = `Restored ${plural(originals.size, 'file')} after an interrupted run.`;
  if (kept.paths.size === 0) return [restored];
  return [
    restored,
    `Left as you have changed it since: ${listNames([...kept.paths])}. It may lack your change. The version from before that run is in ${kept.folder}.`,
  ];
}
