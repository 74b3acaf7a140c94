import { objectOr, stringOr } from '../model/api-shapes.js';
import { InputError } from '../model/errors.js';
import { assertWithin, type Limit } from '../model/limits.js';
import { decodeText } from '../text/text.js';
import { unlessGone } from './errors.js';
import type { GitHubApi } from './repository.js';

export interface FileAddress {
  owner: string;
  repo: string;
  path: string;
  /** The default branch when absent. */
  ref?: string;
}

/** A file's text; `undefined` if there is none. GitHub sends no content past 1 MB, so `limit` must be under that. */
export async function readFile(api: GitHubApi, address: FileAddress, limit: Limit): Promise<string | undefined> {
  const response = await unlessGone(api.rest.repos.getContent({ ...address }));
  if (!response || Array.isArray(response.data)) return undefined;
  const file = objectOr(response.data);
  assertWithin(limit, Number(file.size ?? 0), address.path);
  return decodeText(Buffer.from(stringOr(file.content) ?? '', 'base64'));
}

/** As `readFile`, for a caller that can do without a file that is too large. */
export function readFileIfSmall(api: GitHubApi, address: FileAddress, limit: Limit): Promise<string | undefined> {
  return readFile(api, address, limit).catch((error: unknown) => {
    if (error instanceof InputError) return undefined;
    throw error;
  });
}
