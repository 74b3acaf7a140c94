import { LruMap } from 'toad-cache';
import { nameTaken, repositoryAt } from '../github/whereabouts.js';
import { noteName } from '../store/names.js';
import { placeRepository, type StoredRepository } from '../store/repositories.js';
import { connect } from './github/connection.js';
import { findById } from './locate.js';
import type { Services } from './services.js';

const MAX_REPOSITORIES = 2000;
const MAX_AGE_MS = 60_000;

/** The repository has another name than the job was using. Nothing was written under the old one. */
export class Renamed extends Error {
  override name = 'Renamed';

  constructor(readonly current: StoredRepository) {
    super(`The repository is now called ${current.name}.`);
  }
}

async function check(services: Services, stored: StoredRepository): Promise<void> {
  const found = await repositoryAt(await connect(services, stored));
  if (found) await noteName(services.db, found.id, found.name);
  if (found?.id === stored.id && found.name === stored.name) return;
  const current = await (found?.id === stored.id
    ? placeRepository(services.db, { ...found, installationId: stored.installationId })
    : findById(services, stored));
  if (current) throw new Renamed(current);
  if (found) throw nameTaken(stored.name);
  // Nothing has the name, so each request will find that out for itself.
}

/** GitHub's API goes by names, so a job first makes sure that its repository's name still leads to its id. */
export class NameChecks {
  private readonly entries = new LruMap<{ startedAt: number; done: Promise<void> }>(MAX_REPOSITORIES, MAX_AGE_MS);

  /** A check no older than `asOf`. Jobs that have waited together therefore share one. */
  confirm(services: Services, stored: StoredRepository, asOf: number): Promise<void> {
    const key = `${stored.id} ${stored.name} ${stored.installationId}`;
    const known = this.entries.get(key);
    if (known && known.startedAt > asOf) return known.done;
    const entry = { startedAt: Date.now(), done: check(services, stored) };
    this.entries.set(key, entry);
    entry.done.catch(() => this.entries.delete(key));
    return entry.done;
  }
}
