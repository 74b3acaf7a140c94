import { LruMap } from 'toad-cache';
import { unlessGone } from '../github/errors.js';
import { nameOfRepository, nameTaken, repositoryAt } from '../github/whereabouts.js';
import { InputError } from '../model/errors.js';
import { holderAt, noteName } from '../store/names.js';
import {
  addRepository,
  getRepository,
  placeRepository,
  type RepositoryAddress,
  type StoredRepository,
} from '../store/repositories.js';
import { connect, toSlug } from './github/connection.js';
import type { RepositoryReference } from './jobs.js';
import type { Services } from './services.js';

export class NotInstalled extends InputError {
  override name = 'NotInstalled';

  constructor(name: string) {
    super(`The App is not installed on ${name}.`);
  }
}

async function installationOf({ probot }: Services, name: string): Promise<number | undefined> {
  return (await unlessGone((await probot.auth()).rest.apps.getRepoInstallation(toSlug(name))))?.data.id;
}

async function installedAt(
  services: Services,
  name: string,
  knownInstallation?: number,
): Promise<RepositoryAddress | undefined> {
  const installationId = knownInstallation ?? (await installationOf(services, name));
  if (installationId === undefined) return undefined;
  const found = await repositoryAt(await connect(services, { name, installationId }));
  return found && { ...found, installationId };
}

/** Asks GitHub which repository a name leads to now, and stores it. */
export async function lookUp(services: Services, name: string, installationId?: number): Promise<StoredRepository> {
  const found = await installedAt(services, name, installationId);
  if (!found) throw new NotInstalled(name);
  return placeRepository(services.db, found);
}

/** Asks GitHub where a repository is now, and stores that. `undefined` if the App is not installed on it. */
export async function findById(
  services: Services,
  { id, name, installationId }: RepositoryReference & { id: number },
): Promise<StoredRepository | undefined> {
  async function tryName(candidate: string | undefined): Promise<RepositoryAddress | undefined> {
    const found = candidate === undefined ? undefined : await installedAt(services, candidate);
    return found?.id === id ? found : undefined;
  }
  async function askForName(): Promise<string | undefined> {
    if (installationId === undefined) return undefined;
    return nameOfRepository((await connect(services, { name, installationId })).api, id);
  }
  const storedName = (await getRepository(services.db, id))?.name;
  const found =
    (await tryName(name)) ??
    (await tryName(storedName === name ? undefined : storedName)) ??
    (await tryName(await askForName()));
  return found && placeRepository(services.db, found);
}

/**
 * The stored repository that a job means. No `installation` webhook need have been seen. Where the job and the store
 * disagree, either may be out of date, so GitHub is asked.
 */
export async function locate(
  services: Services,
  reference: RepositoryReference,
  asOf: Date,
): Promise<StoredRepository> {
  const { db } = services;
  const { name, installationId } = reference;
  const id = reference.id ?? (await holderAt(db, name, asOf));
  if (id === undefined) return lookUp(services, name, installationId);
  const known = await (installationId === undefined
    ? getRepository(db, id)
    : addRepository(db, { id, name, installationId }));
  if (known?.name === name && known.installationId === (installationId ?? known.installationId)) return known;
  const stored =
    (await findById(services, { id, name, installationId: installationId ?? known?.installationId })) ?? known;
  if (!stored) throw new NotInstalled(name);
  return stored;
}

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
