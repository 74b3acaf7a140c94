import { assertServedHere, serverUrl } from '../github/host.js';
import { fullName, type Repository } from '../github/repository.js';
import { findToken } from '../github/token.js';
import { InputError } from '../model/errors.js';

/** `host` is known where the repository was given by a URL or a remote. */
export type Slug = Repository['slug'] & { host?: string };

export function parseSlug(text: string): Slug | undefined {
  const [, host, owner, repo] = /^(?:https?:\/\/([^/]+)\/)?([\w-]+)\/([\w.-]+?)(?:\.git)?\/?$/.exec(text) ?? [];
  return owner && repo ? { owner, repo, host } : undefined;
}

/** `owner/repo#n`, or the URL of an issue or a pull request. */
export function parseReference(text: string): { slug: Slug; number: number } | undefined {
  const [, repository = '', number] =
    /^([\w-]+\/[\w.-]+)#(\d+)$/.exec(text) ??
    /^(https?:\/\/[^/]+\/[\w-]+\/[\w.-]+)\/(?:issues|pull)\/(\d+)(?:[/?#].*)?$/.exec(text) ??
    [];
  const slug = parseSlug(repository);
  return slug && { slug, number: Number(number) };
}

/** The repository through the user's token. */
export async function connect({ host, ...slug }: Slug): Promise<Repository> {
  assertServedHere(host, fullName({ slug }));
  // Loaded late, since most runs never reach GitHub.
  const { createApi, openRepository } = await import('../github/client.js');
  const token = await findToken(new URL(serverUrl()).host);
  if (token) return openRepository(createApi(token), slug);
  throw new InputError(
    `Reading ${slug.owner}/${slug.repo} needs a GitHub token. Set GITHUB_TOKEN or GH_TOKEN, or run \`gh auth login\`.`,
  );
}

/** For commands that only read, and must take the App's or the Action's comment for Proofgate's own. */
export async function connectAsObserver(slug: Slug): Promise<Repository> {
  return { ...(await connect(slug)), isOwn: ({ author }) => author.isBot };
}
