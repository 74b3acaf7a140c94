import { Octokit } from '@octokit/rest';
import { statusOf } from './errors.js';
import { apiUrl } from './host.js';
import type { GitHubApi, Repository } from './repository.js';
import { addRetries } from './retry.js';

/** A client for a token, or for no one. */
export function createApi(token: string | undefined, baseUrl = apiUrl()): GitHubApi {
  const quiet = (): void => {};
  const octokit = new Octokit({
    auth: token,
    baseUrl,
    userAgent: 'proofgate',
    log: { debug: quiet, info: quiet, warn: quiet, error: quiet },
  });
  addRetries(octokit);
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
