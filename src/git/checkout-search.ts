import { closeSync, constants, openSync, readSync } from 'node:fs';
import { join } from 'node:path';
import { git } from './git.js';

/** A link may lead out of the checkout, and a pipe would never answer. */
const PLAIN_FILE = constants.O_RDONLY | constants.O_NOFOLLOW | constants.O_NONBLOCK;

/** The files of a checkout that git does not ignore. */
export async function listCheckout(root: string): Promise<string[]> {
  const listing = await git(['ls-files', '-z', '--cached', '--others', '--exclude-standard'], root);
  return [...new Set(listing?.split('\0'))].filter(Boolean);
}

/** Reads the first `maxBytes` of one file after another into the same buffer, so that memory does not grow with them. */
export function checkoutReader(root: string, maxBytes: number): (path: string) => Buffer | undefined {
  const buffer = Buffer.alloc(maxBytes);
  return (path) => {
    let file: number | undefined;
    try {
      file = openSync(join(root, path), PLAIN_FILE);
      return buffer.subarray(0, readSync(file, buffer));
    } catch {
      // It is deleted, left out of a sparse checkout, a submodule or a link.
      return undefined;
    } finally {
      if (file !== undefined) closeSync(file);
    }
  };
}
