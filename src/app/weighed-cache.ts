import { LruMap } from 'toad-cache';

const MAX_ENTRIES = 2000;

/** Holds many small entries or a few large ones, up to a total weight. */
export class WeighedCache<T extends { weight: number }> {
  private readonly entries: LruMap<T>;

  constructor(
    private readonly budget: number,
    maxAgeMs: number,
  ) {
    this.entries = new LruMap<T>(MAX_ENTRIES, maxAgeMs);
  }

  get weight(): number {
    return [...this.entries.items.values()].reduce((sum, { value }) => sum + value.weight, 0);
  }

  getOrAdd(key: string, create: () => T): T {
    const entry = this.entries.get(key) ?? create();
    if (!this.entries.items.has(key)) this.entries.set(key, entry);
    return entry;
  }

  /** Notes an entry's new weight, and makes room by dropping those used longest ago. The last one always stays. */
  reweigh(entry: T, weight: number): void {
    if (weight === entry.weight) return;
    entry.weight = weight;
    for (let total = this.weight; total > this.budget && this.entries.size > 1; this.entries.evict())
      total -= this.entries.first.value.weight;
  }

  delete(key: string): void {
    this.entries.delete(key);
  }
}
