import type { Permission } from '../model/pull-request-facts.js';
import { isForbidden, unlessGone } from './errors.js';
import type { Repository } from './repository.js';

/** Asks the permission endpoint, since `author_association` shows a private member as a mere contributor. */
export async function permissionOf({ api, slug }: Repository, username: string): Promise<Permission> {
  try {
    const response = await unlessGone(api.rest.repos.getCollaboratorPermissionLevel({ ...slug, username }));
    const level = response?.data.permission;
    if (level === 'admin') return 'admin';
    return level === 'write' || level === 'maintain' ? 'write' : 'read';
  } catch (error) {
    // GitHub answers only a caller who can push.
    if (isForbidden(error)) return 'unchecked';
    throw error;
  }
}

/** `undefined` where GitHub will not say. */
export async function canWrite(repo: Repository, username: string): Promise<boolean | undefined> {
  const permission = await permissionOf(repo, username);
  return permission === 'unchecked' ? undefined : permission !== 'read';
}
