import { LruMap } from 'toad-cache';

const MAX_ENTRIES = 2000;

/** Holds many small entries or a few large ones. An entry may grow, so the weights are summed when one is added. */
export class WeighedCache<T extends { weight: number }> {
  private readonly entries: LruMap<T>;

  constructor(
    private readonly budget: number,
    maxAgeMs: number,
  ) {
    this.entries = new LruMap<T>(MAX_ENTRIES, maxAgeMs);
  }

  getOrAdd(key: string, create: () => T): T {
    const known = this.entries.get(key);
    if (known) return known;
    let total = [...this.entries.items.values()].reduce((sum, { value }) => sum + value.weight, 0);
    while (total > this.budget) {
      total -= this.entries.first.value.weight;
      this.entries.evict();
    }
    const entry = create();
    this.entries.set(key, entry);
    return entry;
  }

  delete(key: string): void {
    this.entries.delete(key);
  }
}
