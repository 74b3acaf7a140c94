import { setTimeout as sleep } from 'node:timers/promises';
import { Octokit } from '@octokit/rest';
import { assertWhole, isOutcomeUnknown, rateLimitWaitMs, statusOf } from './errors.js';
import type { GitHubApi, Repository } from './repository.js';

const RETRY_DELAYS_MS = [500, 1500];
const LONGEST_RATE_LIMIT_WAIT_MS = 60_000;
const REQUEST_TIMEOUT_MS = 30_000;

export function apiUrl(env: NodeJS.ProcessEnv = process.env): string {
  return (env.GITHUB_API_URL || 'https://api.github.com').replace(/\/+$/, '');
}

/** The address of the web pages that belong to the API in use. */
export function serverUrl(env: NodeJS.ProcessEnv = process.env): string {
  if (env.GITHUB_SERVER_URL) return env.GITHUB_SERVER_URL.replace(/\/+$/, '');
  return apiUrl(env)
    .replace(/\/api\/v3$/, '')
    .replace('://api.', '://');
}

function retryDelay(error: unknown, repeatable: boolean, attempt: number): number | undefined {
  const backoff = RETRY_DELAYS_MS[attempt];
  if (backoff === undefined) return undefined;
  const asked = rateLimitWaitMs(error);
  if (asked !== undefined) return asked <= LONGEST_RATE_LIMIT_WAIT_MS ? asked : undefined;
  return repeatable && isOutcomeUnknown(error) ? backoff : undefined;
}

/** The client of the CLI and the Action. It repeats only what is safe to repeat; `writeOnce` covers the rest. */
export function createApi(token: string | undefined, transport: typeof fetch = fetch): GitHubApi {
  const quiet = (): void => {};
  const octokit = new Octokit({
    auth: token,
    baseUrl: apiUrl(),
    userAgent: 'proofgate',
    log: { debug: quiet, info: quiet, warn: quiet, error: quiet },
    request: {
      fetch: (url: string, init: RequestInit) =>
        transport(url, { ...init, signal: AbortSignal.timeout(REQUEST_TIMEOUT_MS) }),
    },
  });
  octokit.hook.wrap('request', async (request, options) => {
    const appends =
      options.url.includes('/check-runs') || (options.method === 'POST' && !options.url.endsWith('/labels'));
    for (let attempt = 0; ; attempt++) {
      try {
        const response = await request(options);
        if (options.method === 'GET' || appends) assertWhole(response);
        return response;
      } catch (error) {
        const delay = retryDelay(error, options.method === 'GET' || !appends, attempt);
        if (delay === undefined || options.request?.retries === 0) throw error;
        await sleep(delay);
      }
    }
  });
  return octokit;
}

/** A repository seen through a token. An App's token cannot ask who it is, so `botLogin` says. */
export function openRepository(api: GitHubApi, slug: Repository['slug'], botLogin?: string): Repository {
  let user: Promise<string | undefined> | undefined;
  const askUser = async (): Promise<string | undefined> => {
    try {
      return (await api.rest.users.getAuthenticated()).data.login;
    } catch (error) {
      if ([401, 403, 404].includes(statusOf(error) ?? 0)) return undefined;
      throw error;
    }
  };
  return {
    api,
    slug,
    async isOwn({ author }) {
      if (author.isBot) return author.login === botLogin;
      user ??= askUser();
      return author.login === (await user);
    },
  };
}
