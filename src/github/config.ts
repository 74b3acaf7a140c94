import type { ConfigAddress, ConfigText } from '../config/resolve.js';
import { resolveConfig } from '../config/resolve.js';
import type { LoadedConfig } from '../config/schema.js';
import { DEFAULTS } from '../config/schema.js';
import { configSpellings, DEFAULT_CONFIG_PATH } from '../model/config-paths.js';
import { InputError } from '../model/errors.js';
import { CONFIG_LIMIT } from '../model/limits.js';
import { readFile } from './contents.js';
import { isForbidden } from './errors.js';
import type { Repository } from './repository.js';

export interface ConfigLocation {
  path?: string;
  /** The default branch when absent. */
  ref?: string;
}

export async function readConfigText(
  { api, slug }: Pick<Repository, 'api' | 'slug'>,
  { owner = slug.owner, repo = slug.repo, path }: ConfigAddress,
  ref?: string,
): Promise<ConfigText | undefined> {
  const isHome = owner === slug.owner && repo === slug.repo;
  try {
    const text = await readFile(api, { owner, repo, path, ...(isHome && ref ? { ref } : {}) }, CONFIG_LIMIT);
    const name = isHome ? path : `${owner}/${repo}:${path}`;
    return text === undefined ? undefined : { name, text, address: { owner, repo, path } };
  } catch (error) {
    if (!isHome && isForbidden(error)) return undefined;
    throw error;
  }
}

async function findConfigText(repo: Repository, location: ConfigLocation): Promise<ConfigText | undefined> {
  const spellings = configSpellings(location.path ?? DEFAULT_CONFIG_PATH);
  const [usual, ...others] = [repo.slug.repo, '.github'].flatMap((name) =>
    spellings.map((path) => () => readConfigText(repo, { repo: name, path }, location.ref)),
  );
  return (await usual?.()) ?? (await Promise.all(others.map((read) => read()))).find(Boolean);
}

/** The repository's config, else its owner's, else the defaults. A faulty one gives the defaults and a `problem`. */
export async function loadConfig(repo: Repository, location: ConfigLocation = {}): Promise<LoadedConfig> {
  try {
    const text = await findConfigText(repo, location);
    if (!text) return DEFAULTS;
    return await resolveConfig(text, (address) => readConfigText(repo, address, location.ref));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { ...DEFAULTS, problem: error.message };
  }
}
