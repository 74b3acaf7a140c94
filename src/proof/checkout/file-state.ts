import { createHash, type Hash } from 'node:crypto';
import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import { encodePath } from '../../git/path-bytes.js';
import { memoised } from '../../text/memo.js';

/** A file's bytes, or where a symbolic link points. `undefined` stands for no file. */
export type FileState = { data: Buffer; mode: number; isLink: boolean } | undefined;

/** What some paths should hold in place of what they do. */
export type Overlay = ReadonlyMap<string, FileState>;

export const ABSENT = 'absent';
const CHUNK = Buffer.allocUnsafeSlow(256 * 1024);

export function hasCode(error: unknown, ...codes: string[]): boolean {
  return codes.includes((error as NodeJS.ErrnoException | undefined)?.code ?? '');
}

/** Another process may remove a file between any two calls. */
export function unlessGone<T>(use: () => T): T | undefined {
  try {
    return use();
  } catch (error) {
    if (hasCode(error, 'ENOENT', 'ENOTDIR')) return undefined;
    throw error;
  }
}

/** The folders above a path, nearest first, down to `.`. */
export function foldersAbove(path: string): string[] {
  const folder = dirname(path);
  return folder === path ? [] : [folder, ...foldersAbove(folder)];
}

export function statOf(file: string): fs.Stats | undefined {
  return unlessGone(() => fs.lstatSync(encodePath(file), { throwIfNoEntry: false }));
}

/** Never looks through a link, since that may lead out of the checkout. */
export function statWithin(root: string, path: string): fs.Stats | undefined {
  const topDown = foldersAbove(path).slice(0, -1).reverse();
  return topDown.every((folder) => statOf(join(root, folder))?.isDirectory()) ? statOf(join(root, path)) : undefined;
}

export function readState(root: string, path: string): FileState {
  const stats = statWithin(root, path);
  const file = encodePath(join(root, path));
  return unlessGone(() => {
    if (stats?.isSymbolicLink()) return { data: fs.readlinkSync(file, 'buffer'), mode: 0o777, isLink: true };
    return stats?.isFile() ? { data: fs.readFileSync(file), mode: stats.mode & 0o7777, isLink: false } : undefined;
  });
}

export function textOf(state: FileState): string | undefined {
  return state && !state.isLink ? state.data.toString() : undefined;
}

/** Journals hold these, so the form must stay. */
function formatDigest(isLink: boolean, mode: number, hash: Hash): string {
  return `${isLink ? 'link' : mode & 0o100 ? 'program' : 'file'} ${hash.digest('hex')}`;
}

const digestOnce = memoised(({ data, mode, isLink }: NonNullable<FileState>) =>
  formatDigest(isLink, mode, createHash('sha256').update(data)),
);

/** Equal for two states that git takes for the same. */
export function digest(state: FileState): string {
  return state ? digestOnce(state) : ABSENT;
}

function hashFile(file: Buffer, length: number): Hash {
  const hash = createHash('sha256');
  const descriptor = fs.openSync(file, 'r');
  try {
    for (let left = length; left > 0; ) {
      const count = fs.readSync(descriptor, CHUNK, 0, Math.min(left, CHUNK.length), null);
      if (count === 0) break;
      hash.update(CHUNK.subarray(0, count));
      left -= count;
    }
  } finally {
    fs.closeSync(descriptor);
  }
  return hash;
}

/** The digest of a file of any size, or of its first `length` bytes. */
export function digestAt(root: string, path: string, length?: number): string {
  const stats = statWithin(root, path);
  if (!stats?.isFile()) return digest(readState(root, path));
  try {
    const hash = unlessGone(() => hashFile(encodePath(join(root, path)), length ?? stats.size));
    return hash ? formatDigest(false, stats.mode, hash) : ABSENT;
  } catch (error) {
    // Such a file can still be moved, and it equals no other.
    if (hasCode(error, 'EACCES')) return `unreadable ${stats.ino}`;
    throw error;
  }
}

/** A file system's clock may tick this slowly, so a younger file can change again and keep its times. */
const SETTLED_MS = 2000;

/** The digests of a checkout's files. A file is read again only if it may have changed. */
export class Digests {
  private readonly known = new Map<string, { stamp: string; digest: string }>();

  constructor(private readonly root: string) {}

  of(path: string): string {
    const stats = statOf(join(this.root, path));
    if (!stats) return ABSENT;
    const stamp = `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}`;
    const known = this.known.get(path);
    if (known?.stamp === stamp) return known.digest;
    const isSettled = stats.ctimeMs < Date.now() - SETTLED_MS;
    const now = digestAt(this.root, path);
    if (isSettled) this.known.set(path, { stamp, digest: now });
    return now;
  }
}
