import { SmeeClient } from 'smee-client';
import { proxiedFetch } from '../github/fetch.js';
import type { Log } from './log.js';

type SmeeFetch = NonNullable<Parameters<typeof SmeeClient.createChannel>[0]>['fetch'];

/** `fetch` counts the body itself, and refuses a request that gives its length too. */
const sendWithoutLength: typeof fetch = (url, init) => {
  const headers = new Headers(init?.headers);
  headers.delete('content-length');
  return proxiedFetch(url, { ...init, headers });
};

/** The client's own `fetch` would send even its requests to this machine through a proxy. */
export const smeeFetch = sendWithoutLength as unknown as SmeeFetch;

/**
 * Fetches webhooks from the smee channel that registration sets up for a machine that GitHub cannot reach.
 * The client reconnects by itself, so a channel that is down does not stop the App.
 */
export async function startRelay(source: string, target: string, log: Log): Promise<void> {
  const logger = {
    // Its messages quote the channel's address, with which anyone can read the webhooks.
    info: (): void => {},
    error: (): void => log.warn('Cannot relay webhooks from WEBHOOK_PROXY_URL'),
  };
  try {
    await new SmeeClient({ source, target, logger, fetch: smeeFetch }).start();
    log.info('Relaying webhooks from WEBHOOK_PROXY_URL');
  } catch {
    logger.error();
  }
}
