import { join } from 'node:path';
import { gitFolder, readStatus, untrackedPaths } from '../../git/versions.js';
import { plural } from '../../text/text.js';
import { ABSENT } from './file-state.js';
import { finish, nameEntries, type Say } from './finish.js';
import { Journal } from './journal.js';
import { DeathNotice, nameFiles } from './last-words.js';
import { lock } from './lock.js';
import { Swapper } from './swapper.js';

/**
 * Undoes a run that lost control of the checkout. Someone may have worked there since, so a file is put back only if it
 * still holds what the run wrote, or is missing. Of any other, the original is kept.
 */
export function recover(swapper: Swapper, say: Say): void {
  const { root, header, entries, building } = swapper.journal;
  // After a switch of branch, a file may rightly hold the base's version.
  const { head, edited } = readStatus(root);
  const uncommitted = head === header.head ? undefined : new Set([...edited, ...untrackedPaths(root)]);
  const undone = [...entries.values()].filter((entry) => {
    const now = swapper.digests.of(entry.path);
    if (now === entry.original) return false;
    if (entry.built.has(now) && entry.isOutput) return true;
    if (uncommitted) return entry.written.has(now) && uncommitted.has(entry.path);
    // The program that writes to a file may also have removed it.
    return entry.written.has(now) || (now === ABSENT && (!entry.isLeftAlone || entry.written.size > 0));
  });
  finish(swapper, undone, ({ displaced, changed, kept }) => {
    say(`Restored ${plural(undone.length, 'file')} after an interrupted run.`);
    if (building.length > 0) say(`${nameFiles(building)} may hold what that run wrote from the old code.`);
    if (displaced.length > 0)
      say(
        `Changed during that run, and put back: ${nameEntries(displaced)}. What was written is kept in ${kept.folder}.`,
      );
    else if (kept.exists && changed.length === 0) say(`What changed during that run is kept in ${kept.folder}.`);
    if (changed.length > 0)
      say(
        `Changed during that run or since, and left so: ${nameEntries(changed)}. It may lack your work. The version from before that run is in ${kept.folder}.`,
      );
  });
}

/** The restore can be killed too. */
function recoverKilledRun(swapper: Swapper, say: Say): void {
  const swapped = [...swapper.journal.entries.values()].filter(({ path, original, written }) => {
    const now = swapper.digests.of(path);
    return now !== original && written.has(now);
  });
  const lastWords = new DeathNotice(swapped.map(({ path }) => path));
  try {
    recover(swapper, say);
  } finally {
    lastWords.withdraw();
  }
}

/** Locks a checkout, and undoes what a killed run left in it. */
export function claim(root: string, say: Say): { git: string; runFolder: string; unlock: () => void } {
  const git = gitFolder(root);
  const runFolder = join(git, 'proofgate', 'run');
  const unlock = lock(join(git, 'proofgate'));
  try {
    const killed = Journal.leftBehind(root, runFolder);
    if (killed) recoverKilledRun(new Swapper(killed), say);
  } catch (error) {
    unlock();
    throw error;
  }
  return { git, runFolder, unlock };
}
