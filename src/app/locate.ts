import { unlessGone } from '../github/errors.js';
import { InputError } from '../model/errors.js';
import { findRepository, type StoredRepository, trackRepository } from '../store/repositories.js';
import { connect, toSlug } from './github/connection.js';
import type { RepositoryReference } from './jobs.js';
import type { Services } from './services.js';

export class NotInstalled extends InputError {
  override name = 'NotInstalled';

  constructor(name: string) {
    super(`The App is not installed on ${name}.`);
  }
}

async function installationOf({ probot }: Services, name: string): Promise<number> {
  const response = await unlessGone((await probot.auth()).rest.apps.getRepoInstallation(toSlug(name)));
  if (!response) throw new NotInstalled(name);
  return response.data.id;
}

/** Asks GitHub what the repository of that name is called now, and notes it. */
export async function lookUp(services: Services, name: string, installationId: number): Promise<StoredRepository> {
  const { api, slug } = await connect(services, { name, installationId });
  const response = await unlessGone(api.rest.repos.get(slug));
  if (!response) throw new NotInstalled(name);
  const { id, full_name: current = name } = response.data;
  return trackRepository(services.db, { id, name: current.toLowerCase(), installationId }, new Date());
}

/** The stored repository that a job or a request means. No `installation` webhook need have been seen. */
export async function locate(
  services: Services,
  { id, name, installationId }: RepositoryReference,
  asOf = new Date(),
): Promise<StoredRepository> {
  if (id !== undefined && installationId !== undefined) {
    return trackRepository(services.db, { id, name, installationId }, asOf);
  }
  const known = await findRepository(services.db, name);
  return known ?? lookUp(services, name, installationId ?? (await installationOf(services, name)));
}
