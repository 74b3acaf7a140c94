import { toChangedFile } from '../model/api-shapes.js';
import type { ChangedFile } from '../model/pull-request.js';
import { unlessGone } from './errors.js';
import { PAGE_SIZE, type Repository } from './repository.js';

export async function listFiles({ api, slug }: Repository, number: number): Promise<ChangedFile[]> {
  const rows = await api.paginate(api.rest.pulls.listFiles, { ...slug, pull_number: number, per_page: PAGE_SIZE });
  return rows.map(toChangedFile);
}

/** The first hundred files, which are enough to compare it by and cost one request. None if it is gone. */
export async function listFirstFiles({ api, slug }: Repository, number: number): Promise<ChangedFile[]> {
  const response = await unlessGone(api.rest.pulls.listFiles({ ...slug, pull_number: number, per_page: PAGE_SIZE }));
  return response?.data.map(toChangedFile) ?? [];
}

/** The first hundred commits, in one request. */
export async function listFirstCommits({ api, slug }: Repository, number: number): Promise<string[]> {
  const response = await unlessGone(api.rest.pulls.listCommits({ ...slug, pull_number: number, per_page: PAGE_SIZE }));
  return response?.data.map(({ sha }) => sha) ?? [];
}

export async function isStillOpen({ api, slug }: Repository, number: number): Promise<boolean> {
  return (await unlessGone(api.rest.pulls.get({ ...slug, pull_number: number })))?.data.state === 'open';
}
