import { setTimeout as sleep } from 'node:timers/promises';
import type { Octokit } from '@octokit/rest';
import { assertWhole, isOutcomeUnknown, rateLimitWaitMs } from './errors.js';
import { API_VERSION_HEADER, proxiedFetch } from './fetch.js';

const RETRY_DELAYS_MS = [300, 1200];
const LONGEST_RATE_LIMIT_WAIT_MS = 60_000;
const REQUEST_TIMEOUT_MS = 25_000;

interface Route {
  method: string;
  url: string;
}

/** A second one of these would make a second comment, issue or annotation. `writeOnce` covers them. */
function appends({ method, url }: Route): boolean {
  if (method === 'GET') return false;
  return url.includes('/check-runs') || (method === 'POST' && !/\/labels$|\/statuses\//.test(url));
}

function retryDelay(error: unknown, route: Route, attempt: number): number | undefined {
  const backoff = RETRY_DELAYS_MS[attempt];
  if (backoff === undefined) return undefined;
  const asked = rateLimitWaitMs(error);
  if (asked !== undefined) return asked <= LONGEST_RATE_LIMIT_WAIT_MS ? asked : undefined;
  return !appends(route) && isOutcomeUnknown(error) ? backoff : undefined;
}

/**
 * Gives a client the API version and a timeout, and makes it repeat what is safe to repeat. It waits out a rate limit
 * of up to a minute. A request opts out of repeats with `request: { once: true }`.
 */
export function addRetries({ hook }: Pick<Octokit, 'hook'>): void {
  hook.wrap('request', async (request, options) => {
    Object.assign(options.headers, API_VERSION_HEADER);
    // `retries: 0` turns off Probot's own retries, which would repeat a POST that GitHub has stored.
    options.request = { ...options.request, retries: 0, fetch: withTimeout(options.request?.fetch) };
    for (let attempt = 0; ; attempt++) {
      try {
        const response = await request(options);
        if (options.method === 'GET' || appends(options)) assertWhole(response);
        return response;
      } catch (error) {
        const delay = retryDelay(error, options, attempt);
        if (delay === undefined || options.request.once) throw error;
        await sleep(delay);
      }
    }
  });
}

/** The clock starts when the request leaves, and not while it waits for its turn. */
function withTimeout(send: typeof fetch = proxiedFetch): typeof fetch {
  return (url, init) => send(url, { ...init, signal: AbortSignal.timeout(REQUEST_TIMEOUT_MS) });
}
