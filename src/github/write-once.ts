import { setTimeout as sleep } from 'node:timers/promises';
import { isOutcomeUnknown } from './errors.js';

const LOOKUP_DELAYS_MS = [1000, 2000, 4000];

/** Makes a write that must not happen twice. Where its outcome is unknown, `find` looks for it before it is repeated. */
export async function writeOnce<T>(write: () => Promise<T>, find: () => Promise<T | undefined>): Promise<T> {
  for (const delay of LOOKUP_DELAYS_MS) {
    try {
      return await write();
    } catch (error) {
      if (!isOutcomeUnknown(error)) throw error;
      await sleep(delay);
      const stored = await find();
      if (stored !== undefined) return stored;
    }
  }
  return write();
}
