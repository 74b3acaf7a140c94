import { createHash } from 'node:crypto';
import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import { InputError } from '../../model/errors.js';

/** A file's bytes, or where a symbolic link points. `undefined` stands for no file. */
export type FileState = { data: Buffer; mode: number; isLink: boolean } | undefined;

/** What some paths should hold in place of what they do. */
export type Overlay = ReadonlyMap<string, FileState>;

/** The folders above a path, nearest first, down to `.`. */
export function foldersAbove(path: string): string[] {
  const folder = dirname(path);
  return folder === path ? [] : [folder, ...foldersAbove(folder)];
}

/** Never looks through a link, since that may lead out of the checkout. */
export function statWithin(root: string, path: string): fs.Stats | undefined {
  const stat = (name: string): fs.Stats | undefined => fs.lstatSync(join(root, name), { throwIfNoEntry: false });
  const topDown = foldersAbove(path).slice(0, -1).reverse();
  return topDown.every((folder) => stat(folder)?.isDirectory()) ? stat(path) : undefined;
}

export function readState(root: string, path: string): FileState {
  const stats = statWithin(root, path);
  const file = join(root, path);
  if (stats?.isSymbolicLink()) return { data: fs.readlinkSync(file, 'buffer'), mode: 0o777, isLink: true };
  return stats?.isFile() ? { data: fs.readFileSync(file), mode: stats.mode & 0o7777, isLink: false } : undefined;
}

/** Equal for two states that git takes for the same. */
export function digest(state: FileState): string {
  if (!state) return 'absent';
  const kind = state.isLink ? 'link' : state.mode & 0o100 ? 'program' : 'file';
  return `${kind} ${createHash('sha256').update(state.data).digest('hex')}`;
}

export function textOf(state: FileState): string | undefined {
  return state && !state.isLink ? state.data.toString() : undefined;
}

/** Removes a folder that holds nothing but empty folders. */
export function removeIfEmpty(folder: string): boolean {
  if (!fs.lstatSync(folder, { throwIfNoEntry: false })?.isDirectory()) return false;
  const isEmpty = fs.readdirSync(folder).every((name) => removeIfEmpty(join(folder, name)));
  if (isEmpty) fs.rmdirSync(folder);
  return isEmpty;
}

function makeRoom(root: string, path: string): void {
  const obstacle = foldersAbove(path)
    .slice(0, -1)
    .find((folder) => statWithin(root, folder)?.isDirectory() === false);
  if (obstacle) throw new InputError(`Cannot write ${path}, because ${obstacle} is not a folder.`);
  if (statWithin(root, path)?.isDirectory() && !removeIfEmpty(join(root, path)))
    throw new InputError(`Cannot write ${path}, because a folder of that name holds other files.`);
  fs.mkdirSync(dirname(join(root, path)), { recursive: true });
}

/** Replaces a file in one step, by way of `spare`, so that no ending leaves half of it. */
export function writeState(root: string, path: string, state: FileState, spare: string): void {
  const file = join(root, path);
  const old = statWithin(root, path);
  if (!state) {
    if (old && !old.isDirectory()) fs.unlinkSync(file);
    return;
  }
  const create = (at: string): void => {
    fs.rmSync(at, { force: true });
    if (state.isLink) fs.symlinkSync(state.data, at);
    else fs.writeFileSync(at, state.data, { mode: state.mode });
    if (!state.isLink) fs.chmodSync(at, state.mode);
    // Root, as in a container, must not take a person's files from them.
    const owner = old ?? fs.statSync(dirname(file));
    if (process.getuid?.() === 0 && owner.uid !== 0) fs.lchownSync(at, owner.uid, owner.gid);
  };
  makeRoom(root, path);
  create(spare);
  try {
    fs.renameSync(spare, file);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EXDEV') throw error;
    create(file);
  }
}
