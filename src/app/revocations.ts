import { loadConfig } from '../github/config.js';
import { ifPermitted } from '../github/errors.js';
import type { Repository } from '../github/repository.js';
import type { Database } from '../store/engine.js';
import { revokeKeys } from '../store/revoked-keys.js';
import { keyIdsIn } from './keys.js';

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
