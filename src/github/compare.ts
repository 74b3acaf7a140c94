import { toChangedFile } from '../model/api-shapes.js';
import type { ChangedFile } from '../model/pull-request.js';
import { unlessGone } from './errors.js';
import type { Repository } from './repository.js';

/** The first 300 files that `to` changes since `from`; none if a commit is gone. */
export async function compareFiles({ api, slug }: Repository, from: string, to: string): Promise<ChangedFile[]> {
  // The page size limits the commits, and not the files.
  const request = api.rest.repos.compareCommitsWithBasehead({ ...slug, basehead: `${from}...${to}`, per_page: 1 });
  return (await unlessGone(request))?.data.files?.map(toChangedFile) ?? [];
}
