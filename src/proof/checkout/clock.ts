import { randomInt } from 'node:crypto';
import type { Stats } from 'node:fs';

const MAX_SECONDS_AHEAD = 2;
const PAST_SECONDS = 30 * 24 * 3600;

/**
 * Chooses modification times, so that no cache takes one version of a file for another. Cargo and make need a time after
 * their last build, Jest a new millisecond, and Python a new second wherever the size is the same.
 */
export class Clock {
  /** The digest that a path had, by second and size. */
  private readonly taken = new Map<string, string>();
  private lastMs = 0;

  constructor(private readonly now: () => number = Date.now) {}

  /** Records a version of a file that a cache may have seen. */
  note(path: string, { mtimeMs, size }: Pick<Stats, 'mtimeMs' | 'size'>, digest: string): void {
    this.taken.set(`${Math.floor(mtimeMs / 1000)} ${size} ${path}`, digest);
  }

  /** In milliseconds. */
  timeFor(path: string, size: number, digest: string, { isOriginal = false } = {}): number {
    const isFree = (ms: number): boolean =>
      (this.taken.get(`${Math.floor(ms / 1000)} ${size} ${path}`) ?? digest) === digest;
    const now = Math.max(this.now(), this.lastMs) + 1;
    this.lastMs = now;
    // The original stays after the proof, so it must get a time of its own: one more second is reserved for it.
    const seconds = MAX_SECONDS_AHEAD + Number(isOriginal);
    let mtimeMs = Array.from({ length: seconds + 1 }, (_, ahead) => now + ahead * 1000).find(isFree) ?? now;
    // Python only checks that the time differs, so a past time will do once the next seconds are all taken.
    while (path.endsWith('.py') && !isFree(mtimeMs)) mtimeMs = now - 1000 * randomInt(1, PAST_SECONDS);
    this.note(path, { mtimeMs, size }, digest);
    // Inside the millisecond, so that no rounding moves it into the second before.
    return mtimeMs + 0.25;
  }
}
