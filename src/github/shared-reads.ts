import type { GitHubApi } from './repository.js';

type Answer = Awaited<ReturnType<GitHubApi['request']>>;

/**
 * Makes a client ask once for what several parts of one judgement read. A write ends that, as does the function that
 * this gives back.
 */
export function shareReads(api: GitHubApi): () => void {
  const answers = new Map<string, Promise<Answer>>();
  api.hook.wrap('request', async (request, options) => {
    if (options.method !== 'GET') return Promise.resolve(request(options)).finally(() => answers.clear());
    const { url } = api.request.endpoint.parse(options);
    const answer = answers.get(url) ?? Promise.resolve(request(options));
    answers.set(url, answer);
    // Octokit's paging changes the answer that it is given.
    return structuredClone(await answer);
  });
  return () => answers.clear();
}
