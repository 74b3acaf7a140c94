import { readdirSync, readlinkSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../../model/errors.js';
import { startTimeOf } from '../process/tree.js';
import { makeFolder } from './disk.js';

const LOCK = /^lock-(\d+)$/;

/** A process id alone is not enough, since the system gives it out again. */
const identify = (pid: number): string => `${pid} ${startTimeOf(pid)}`;

/**
 * Lets one run at a time use a checkout, and returns the function that frees it.
 * A dead run's lock is superseded by a new one, never removed, so that only one of two competing runs wins.
 */
export function lock(folder: string): () => void {
  makeFolder(folder);
  const numbers = readdirSync(folder).flatMap((name) => (LOCK.test(name) ? Number(LOCK.exec(name)?.[1]) : []));
  const last = Math.max(0, ...numbers);
  const pathOf = (number: number): string => join(folder, `lock-${number}`);
  try {
    const holder = last > 0 ? readlinkSync(pathOf(last)) : undefined;
    const pid = Number.parseInt(holder ?? '', 10);
    if (holder && holder === identify(pid))
      throw new InputError(`Another proofgate prove (process ${pid}) is using this checkout. Wait for it to end.`);
    symlinkSync(identify(process.pid), pathOf(last + 1));
  } catch (error) {
    const isRace = ['EEXIST', 'ENOENT'].includes((error as NodeJS.ErrnoException).code ?? '');
    if (isRace) return lock(folder);
    throw error;
  }
  return () => {
    for (const number of [...numbers, last + 1]) rmSync(pathOf(number), { force: true });
  };
}
