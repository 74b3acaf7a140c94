import { numberOr, objectOr, stringOr } from '../model/api-shapes.js';
import { InputError } from '../model/errors.js';
import { ifPermitted, unlessGone } from './errors.js';
import { type GitHubApi, PAGE_SIZE, type Repository } from './repository.js';

// A repository keeps its id for life, but its name can change and then pass to another.

export interface Whereabouts {
  id: number;
  /** `owner/repo`, in lower case. */
  name: string;
}

function toWhereabouts(row: unknown, asked = ''): Whereabouts | undefined {
  const id = numberOr(objectOr(row).id);
  return id === undefined ? undefined : { id, name: (stringOr(objectOr(row).full_name) ?? asked).toLowerCase() };
}

/** The repository that a name leads to now. GitHub redirects an old name until another repository takes it. */
export async function repositoryAt({ api, slug }: Pick<Repository, 'api' | 'slug'>): Promise<Whereabouts | undefined> {
  return toWhereabouts((await unlessGone(api.rest.repos.get(slug)))?.data, `${slug.owner}/${slug.repo}`);
}

/** The present name of an installation's repository. The first route is quick, but only the second is documented. */
export async function nameOfRepository(api: GitHubApi, id: number): Promise<string | undefined> {
  const direct = await ifPermitted(unlessGone(api.request('GET /repositories/{id}', { id })));
  if (direct) return toWhereabouts(direct.data)?.name;
  const all = await unlessGone(api.paginate(api.rest.apps.listReposAccessibleToInstallation, { per_page: PAGE_SIZE }));
  return toWhereabouts(all?.find((row) => row.id === id))?.name;
}

export function nameTaken(name: string): InputError {
  return new InputError(`${name} is now another repository, and the App cannot find the one that had this name.`);
}
