import { LruMap } from 'toad-cache';
import type { LoadedConfig } from '../config/schema.js';
import { loadConfig, readConfigText } from '../github/config.js';
import { ifPermitted } from '../github/errors.js';
import type { Repository } from '../github/repository.js';
import { configSpellings, DEFAULT_CONFIG_PATH } from '../model/config-paths.js';
import { InputError } from '../model/errors.js';
import type { Database } from '../store/engine.js';
import type { StoredRepository } from '../store/repositories.js';
import { revokeKeys } from '../store/revoked-keys.js';
import { keyIdsIn } from './keys.js';

const MAX_REPOSITORIES = 2000;
/** How long a change in a file that the config inherits from may go unseen. */
const MAX_AGE_MS = 5 * 60_000;

/** The repository's own config file, and what it holds, if it exists. */
interface OwnFile {
  path: string;
  text: string | undefined;
}

interface Entry extends OwnFile {
  checkedAt: number;
  settings: Promise<LoadedConfig>;
}

async function readOwnFile(repo: Repository, path: string): Promise<OwnFile> {
  try {
    return { path, text: (await readConfigText(repo, { path }))?.text };
  } catch (error) {
    // An oversized file, of which `loadConfig` will make its `problem`.
    if (error instanceof InputError) return { path, text: error.message };
    throw error;
  }
}

function spellingInUse({ problem, source }: LoadedConfig): string {
  const inUse = configSpellings(DEFAULT_CONFIG_PATH).find((path) => (problem ?? source).startsWith(path));
  return inUse ?? DEFAULT_CONFIG_PATH;
}

/** Each repository's config. A full load can take four requests or more; checking its own file takes one. */
export class Configs {
  private readonly entries = new LruMap<Entry>(MAX_REPOSITORIES, MAX_AGE_MS);

  constructor(private readonly db: Database) {}

  /** A config no older than `asOf`. Jobs that have waited together therefore share one check. */
  async of(stored: StoredRepository, repo: Repository, asOf: number): Promise<LoadedConfig> {
    const key = `${stored.id} ${stored.name}`;
    const known = this.entries.get(key);
    // A load that failed for another job is no reason to fail this one.
    const cached = await known?.settings.catch(() => undefined);
    return known && cached && known.checkedAt > asOf ? cached : this.check(stored.id, key, repo, cached);
  }

  private async check(
    id: number,
    key: string,
    repo: Repository,
    cached: LoadedConfig | undefined,
  ): Promise<LoadedConfig> {
    const checkedAt = Date.now();
    // Read before the load, so that a change between the two is seen next time.
    const file = await readOwnFile(repo, cached ? spellingInUse(cached) : DEFAULT_CONFIG_PATH);
    let entry = this.entries.get(key);
    if (entry?.path !== file.path || entry.text !== file.text) {
      entry = { ...file, checkedAt, settings: this.load(id, repo) };
      this.entries.set(key, entry);
      entry.settings.catch(() => this.entries.delete(key));
    }
    entry.checkedAt = Math.max(entry.checkedAt, checkedAt);
    return entry.settings;
  }

  private async load(id: number, repo: Repository): Promise<LoadedConfig> {
    const settings = await loadConfig(repo);
    await revokeKeys(this.db, id, settings.config['revoked-keys']);
    return settings;
  }
}

/** A mistake elsewhere in the config must not hide a revocation, so a broken file revokes every key that it names. */
async function revokedIn(repo: Repository): Promise<string[]> {
  const texts: string[] = [];
  const { config, problem } = await loadConfig(repo, { inspect: ({ text }) => texts.push(text) });
  return problem ? texts.flatMap((text) => keyIdsIn(text.replace(/#.*/g, ''))) : config['revoked-keys'];
}

/** Reads `revoked-keys` afresh and stores them. The owner's list counts also where the repository has its own config. */
export async function readRevocations(db: Database, repositoryId: number, repo: Repository): Promise<void> {
  const owner = { ...repo, slug: { ...repo.slug, repo: '.github' } };
  const store = async (from: Repository): Promise<void> => revokeKeys(db, repositoryId, await revokedIn(from));
  await Promise.all([store(repo), ifPermitted(store(owner))]);
}
