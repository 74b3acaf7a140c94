import { Probot, ProbotOctokit } from 'probot';
import { isOutcomeUnknown } from '../../github/errors.js';
import { API_VERSION_HEADER, proxiedFetch } from '../../github/fetch.js';
import type { Log } from '../log.js';
import type { Metrics } from '../metrics.js';
import type { AppSettings } from '../settings.js';

/**
 * Probot without its retries and its throttle. The first would repeat a POST that GitHub has stored, and the second
 * shares one queue among installations and ignores `retry-after`. `connection.ts` and `pacer.ts` do both jobs.
 */
export function createProbot(settings: AppSettings, log: Log, metrics: Metrics): Promise<Probot> {
  const countedFetch = async (url: string, init: RequestInit): Promise<Response> => {
    let status = 0;
    try {
      const response = await proxiedFetch(url, { ...init, headers: { ...init.headers, ...API_VERSION_HEADER } });
      status = response.status;
      return response;
    } finally {
      metrics.count('github_requests_total', { method: init.method ?? 'GET', status });
    }
  };
  return new Probot({
    appId: settings.appId,
    privateKey: settings.privateKey,
    secret: settings.webhookSecret,
    baseUrl: settings.apiUrl,
    log,
    request: { fetch: countedFetch },
    Octokit: ProbotOctokit.defaults((options: object) => ({
      ...options,
      throttle: { enabled: false },
      retry: { enabled: false },
    })),
  }).ready();
}

const SHORTEST_WAIT_MS = 1000;
const LONGEST_WAIT_MS = 30_000;

/** Finds out whether GitHub as a whole is down. If it is, a failed job waits without using up its attempts. */
export class OutageWatch {
  private since: number | undefined;

  constructor(private readonly probot: Probot) {}

  /** How long to wait for GitHub, which grows with the outage; `undefined` if it is up. Any answer but a 5xx will do. */
  async waitMs(): Promise<number | undefined> {
    const api = await this.probot.auth();
    const down = await api.rest.apps.getAuthenticated().then(() => false, isOutcomeUnknown);
    this.since = down ? (this.since ?? Date.now()) : undefined;
    return this.since && Math.min(Math.max((Date.now() - this.since) / 4, SHORTEST_WAIT_MS), LONGEST_WAIT_MS);
  }

  noteSuccess(): void {
    this.since = undefined;
  }
}
