import { setTimeout as sleep } from 'node:timers/promises';
import { isGone, statusOf, unlessGone } from '../github/errors.js';
import { PAGE_SIZE } from '../github/repository.js';
import { readFact, writeFact } from '../store/facts.js';
import { hasReceipt } from '../store/receipts.js';
import type { Services } from './services.js';
import { deliveryIdentity, WEBHOOKS } from './webhooks.js';

/** Enterprise Server keeps deliveries for 7 days, and github.com for 3. */
const KEPT_MS = 7 * 86_400_000;
/** A delivery can show up in the list some time after it was made. */
const OVERLAP_MS = 10 * 60_000;

interface Attempt {
  /** Past 2^53, Octokit gives a BigInt. */
  id: number | bigint;
  guid: string;
}

/** The deliveries since a time that may not have arrived, oldest first. A relay answers 200 even if no one listens. */
async function failedSince({ probot, settings }: Services, since: number): Promise<Attempt[]> {
  const api = await probot.auth();
  const delivered = new Set<string>();
  const failed = new Map<string, Attempt>();
  for await (const { data } of api.paginate.iterator(api.rest.apps.listWebhookDeliveries, { per_page: PAGE_SIZE })) {
    for (const { id, guid, event, status_code: status } of data) {
      if (status >= 200 && status < 300 && !settings.webhookProxyUrl) delivered.add(guid);
      else if (WEBHOOKS.some((name) => name === event) && !failed.has(guid)) failed.set(guid, { id, guid });
    }
    if (data.some(({ delivered_at: at }) => Date.parse(at) < since)) break;
  }
  return [...failed.values()].filter(({ guid }) => !delivered.has(guid)).reverse();
}

/** Asks GitHub to send again what it could not deliver. One that fails again is in the next run's list. */
export async function catchUp(services: Services, signal: AbortSignal): Promise<void> {
  const { db, probot, queue, log, metrics, settings } = services;
  const startedAt = Date.now();
  const caughtUpTo = Number((await readFact(db, 'caught-up-to')) ?? 0);
  const failed = await unlessGone(failedSince(services, Math.max(caughtUpTo - OVERLAP_MS, startedAt - KEPT_MS)));
  const api = await probot.auth();
  for (const { id, guid } of failed ?? []) {
    // The App has this delivery, although GitHub's log does not say so.
    if ((await hasReceipt(db, guid)) || (await queue.has(deliveryIdentity(guid)))) continue;
    try {
      await api.request(`POST /app/hook/deliveries/${id}/attempts`);
      metrics.count('redeliveries_total');
      log.info({ delivery: guid }, 'Asked for a missed webhook');
    } catch (err) {
      if (!isGone(err) && ![400, 422].includes(statusOf(err) ?? 0)) throw err;
      log.warn({ delivery: guid, err }, 'GitHub will not send a missed webhook again');
    }
    await sleep(settings.writeIntervalMs, undefined, { signal });
  }
  await writeFact(db, 'caught-up-to', String(startedAt));
}
