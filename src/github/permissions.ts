import { unlessGone } from './errors.js';
import type { Repository } from './repository.js';

export type Permission = 'admin' | 'write' | 'read';

/** Asks the permission endpoint, since `author_association` shows a private member as a mere contributor. */
export async function permissionOf({ api, slug }: Repository, username: string): Promise<Permission> {
  const response = await unlessGone(api.rest.repos.getCollaboratorPermissionLevel({ ...slug, username }));
  const level = response?.data.permission;
  if (level === 'admin') return 'admin';
  return level === 'write' || level === 'maintain' ? 'write' : 'read';
}

export async function canWrite(repo: Repository, username: string): Promise<boolean> {
  return (await permissionOf(repo, username)) !== 'read';
}
