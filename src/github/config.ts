import type { ConfigAddress, ConfigText } from '../config/resolve.js';
import { resolveConfig } from '../config/resolve.js';
import type { LoadedConfig } from '../config/schema.js';
import { DEFAULTS } from '../config/schema.js';
import { configSpellings, DEFAULT_CONFIG_PATH } from '../model/config-paths.js';
import { InputError } from '../model/errors.js';
import { CONFIG_LIMIT } from '../model/limits.js';
import { readFile } from './contents.js';
import { isForbidden } from './errors.js';
import { fullName, type Repository } from './repository.js';

export interface ConfigLocation {
  /** Any but the usual one must exist. */
  path?: string;
  /** The default branch when absent. */
  ref?: string;
  /** Sees each file before it is parsed, and may throw to keep it from being used. */
  inspect?(file: ConfigText): void;
  /** Is asked before `_extends` is followed to a file, and may throw to keep it from being read. */
  beforeExtending?(name: string): void;
}

type Home = Pick<Repository, 'slug'>;

function isAtHome({ slug }: Home, { owner = slug.owner, repo = slug.repo }: ConfigAddress): boolean {
  return `${owner}/${repo}`.toLowerCase() === fullName({ slug }).toLowerCase();
}

/** A file of the repository itself is named by its path, and any other as `owner/repo:path`. */
function nameOf(home: Home, address: ConfigAddress): string {
  const { owner = home.slug.owner, repo, path } = address;
  return isAtHome(home, address) ? path : `${owner}/${repo}:${path}`;
}

export async function readConfigText(
  { api, slug }: Pick<Repository, 'api' | 'slug'>,
  { owner = slug.owner, repo = slug.repo, path }: ConfigAddress,
  ref?: string,
): Promise<ConfigText | undefined> {
  const address = { owner, repo, path };
  const isHome = isAtHome({ slug }, address);
  try {
    const text = await readFile(api, { ...address, ...(isHome && ref ? { ref } : {}) }, CONFIG_LIMIT);
    return text === undefined ? undefined : { name: nameOf({ slug }, address), text, address };
  } catch (error) {
    if (!isHome && isForbidden(error)) return undefined;
    throw error;
  }
}

async function findConfigText(repo: Repository, location: ConfigLocation): Promise<ConfigText | undefined> {
  const spellings = configSpellings(location.path ?? DEFAULT_CONFIG_PATH);
  const [usual, ...others] = [...new Set([repo.slug.repo, '.github'])].flatMap((name) =>
    spellings.map((path) => () => readConfigText(repo, { repo: name, path }, location.ref)),
  );
  return (await usual?.()) ?? (await Promise.all(others.map((read) => read()))).find(Boolean);
}

/** The repository's config, else its owner's, else the defaults. A faulty one gives the defaults and a `problem`. */
export async function loadConfig(repo: Repository, location: ConfigLocation = {}): Promise<LoadedConfig> {
  const { path = DEFAULT_CONFIG_PATH, ref, inspect, beforeExtending } = location;
  async function readExtended(address: ConfigAddress): Promise<ConfigText | undefined> {
    beforeExtending?.(nameOf(repo, address));
    const file = await readConfigText(repo, address, ref);
    if (file) inspect?.(file);
    return file;
  }
  try {
    const first = await findConfigText(repo, location);
    if (!first && configSpellings(DEFAULT_CONFIG_PATH).includes(path)) return DEFAULTS;
    if (!first)
      throw new InputError(
        `${path}: there is no such file on ${ref ?? 'the default branch'}. Check the \`config\` input.`,
      );
    inspect?.(first);
    return await resolveConfig(first, readExtended);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { ...DEFAULTS, problem: error.message };
  }
}
