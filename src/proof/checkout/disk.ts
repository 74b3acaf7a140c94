import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import { decodePath, encodePath } from '../../git/path-bytes.js';
import { type FileState, foldersAbove, hasCode, statOf, unlessGone } from './file-state.js';

// The writes that the rest is built of. They take absolute paths, and none overwrites a file of the checkout.

/** When run as root, as in a container, a written file keeps its owner. */
function giveTo(owner: fs.Stats | undefined, file: string): void {
  if (process.getuid?.() !== 0 || !owner || owner.uid === 0) return;
  try {
    fs.lchownSync(encodePath(file), owner.uid, owner.gid);
  } catch (error) {
    // In a user namespace, or on a shared volume, even root cannot change the owner.
    if (!hasCode(error, 'EPERM', 'EINVAL')) throw error;
  }
}

/** The file, or else the nearest folder above it that exists. */
export function ownerAt(file: string): fs.Stats | undefined {
  return statOf(file) ?? ownerAt(dirname(file));
}

export function makeFolder(folder: string, mode?: number): void {
  const missing = [folder, ...foldersAbove(folder)].filter((each) => !statOf(each));
  const owner = ownerAt(folder);
  fs.mkdirSync(encodePath(folder), { recursive: true, mode });
  for (const each of missing) giveTo(owner, each);
}

export function remove(file: string): void {
  unlessGone(() => fs.unlinkSync(encodePath(file)));
}

export function namesIn(folder: string): string[] {
  return unlessGone(() => fs.readdirSync(encodePath(folder), 'buffer').map(decodePath)) ?? [];
}

/** Removes a folder that holds nothing but empty folders. */
export function removeIfEmpty(folder: string): boolean {
  if (!statOf(folder)?.isDirectory() || !namesIn(folder).every((name) => removeIfEmpty(join(folder, name))))
    return false;
  try {
    fs.rmdirSync(encodePath(folder));
    return true;
  } catch {
    // Someone has just put a file there, or it is not ours to remove.
    return false;
  }
}

/** The paths, from `root`, of the files and links at or below `path`. */
export function filesAt(root: string, path: string): string[] {
  const stats = statOf(join(root, path));
  if (stats?.isDirectory()) return namesIn(join(root, path)).flatMap((name) => filesAt(root, join(path, name)));
  return stats?.isFile() || stats?.isSymbolicLink() ? [path] : [];
}

/** Fails where `file` exists. */
export function create(file: string, state: NonNullable<FileState>, owner: fs.Stats | undefined): void {
  if (state.isLink) fs.symlinkSync(state.data, encodePath(file));
  else fs.writeFileSync(encodePath(file), state.data, { mode: state.mode, flag: 'wx' });
  giveTo(owner, file);
  if (!state.isLink) fs.chmodSync(encodePath(file), state.mode);
}

/** Copies a file or a link, with its mode, owner and times. Fails where `to` exists. */
export function copy(from: string, to: string): void {
  const [source, target] = [encodePath(from), encodePath(to)];
  const stats = fs.lstatSync(source);
  if (stats.isSymbolicLink()) fs.symlinkSync(fs.readlinkSync(source, 'buffer'), target);
  else fs.copyFileSync(source, target, fs.constants.COPYFILE_EXCL | fs.constants.COPYFILE_FICLONE);
  giveTo(stats, to);
  fs.lutimesSync(target, stats.atimeMs / 1000, stats.mtimeMs / 1000);
}

/** Gives a file a second name, which takes no space. Returns false where that name is taken. */
export function linkIfFree(from: string, to: string): boolean {
  try {
    // macOS would link to what a symbolic link points at.
    if (statOf(from)?.isSymbolicLink()) copy(from, to);
    else linkOrCopy(from, to);
    return true;
  } catch (error) {
    if (hasCode(error, 'EEXIST')) return false;
    throw error;
  }
}

function linkOrCopy(from: string, to: string): void {
  try {
    fs.linkSync(encodePath(from), encodePath(to));
  } catch (error) {
    if (hasCode(error, 'EEXIST')) throw error;
    // The two are on different file systems, or on one without hard links.
    copy(from, to);
  }
}

/** Moves a file in one step, so that no write is lost, even by a program that holds it open. */
export function move(from: string, to: string): void {
  try {
    fs.renameSync(encodePath(from), encodePath(to));
  } catch (error) {
    if (!hasCode(error, 'EXDEV')) throw error;
    // A crash must not leave half a file under the final name.
    remove(`${to}.part`);
    copy(from, `${to}.part`);
    fs.renameSync(encodePath(`${to}.part`), encodePath(to));
    remove(from);
  }
}

/** A container may have left a file that only root can read. */
export function isReadable(file: string): boolean {
  try {
    fs.accessSync(encodePath(file), fs.constants.R_OK);
    return true;
  } catch (error) {
    return !hasCode(error, 'EACCES');
  }
}
