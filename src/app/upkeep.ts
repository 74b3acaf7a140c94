import { setTimeout as sleep } from 'node:timers/promises';
import { rateLimitWaitMs } from '../github/errors.js';
import type { Engine } from '../store/engine.js';
import { dropOldKeyUses } from '../store/key-uses.js';
import { dropOldReceipts } from '../store/receipts.js';
import { listSetAside, retrySetAside } from '../store/set-aside.js';
import { dropOldWatches } from '../store/watches.js';
import { catchUp } from './catch-up.js';
import type { Services } from './services.js';

const EVERY_MS = 10 * 60_000;
/** The first round waits, so that it does not compete with the jobs that piled up during a restart. */
const FIRST_HOUSEKEEPING_MS = 60_000;
const FIRST_RETRY_MS = 5000;
const SECOND_CHANCES_MS = 24 * 3_600_000;

/** A fault at GitHub can outlast a job's attempts, so jobs that were set aside are tried again for a day. */
export async function giveSecondChances({ queue }: Pick<Services, 'queue'>): Promise<void> {
  const ids = (await listSetAside(queue))
    .filter(({ hopeless, data }) => !hopeless && Date.now() - Date.parse(data.receivedAt) < SECOND_CHANCES_MS)
    .map(({ id }) => id);
  await retrySetAside(queue, ids);
}

/** Starts the chores that run every ten minutes, until `signal` ends them. */
export function startUpkeep(services: Services, engine: Engine, signal: AbortSignal): void {
  async function repeat(name: string, firstInMs: number, chore: () => Promise<void>): Promise<void> {
    await sleep(firstInMs, undefined, { ref: false });
    for (let backoff = FIRST_RETRY_MS; !signal.aborted; ) {
      let rest = EVERY_MS;
      try {
        await chore();
        backoff = FIRST_RETRY_MS;
      } catch (err) {
        if (signal.aborted) return;
        services.log.warn({ err }, `${name} failed, and will be tried again`);
        rest = Math.max(backoff, rateLimitWaitMs(err) || 0);
        backoff = Math.min(2 * backoff, EVERY_MS);
      }
      await sleep(rest, undefined, { ref: false });
    }
  }
  void repeat('Catching up on missed webhooks', 0, () => catchUp(services, signal));
  void repeat('Housekeeping', FIRST_HOUSEKEEPING_MS, async () => {
    await giveSecondChances(services);
    await dropOldKeyUses(services.db);
    await dropOldWatches(services.db);
    await dropOldReceipts(services.db);
    await engine.tidy();
  });
}
