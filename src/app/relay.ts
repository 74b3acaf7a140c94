import { SmeeClient } from 'smee-client';
import type { Log } from './log.js';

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
    await new SmeeClient({ source, target, logger }).start();
    log.info('Relaying webhooks from WEBHOOK_PROXY_URL');
  } catch {
    logger.error();
  }
}
